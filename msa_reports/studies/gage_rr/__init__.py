"""What the gage R&R kinds share: arranging the readings, estimates, figures, findings and charts."""
