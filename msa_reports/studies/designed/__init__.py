"""What the kinds `expanded` and `nested` share: a gage study that is evaluated by its model."""
