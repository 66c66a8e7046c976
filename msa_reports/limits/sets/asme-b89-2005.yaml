# ASME B89.7.4.1-2005, "Measurement Uncertainty and Conformance Testing: Risk Analysis".
# It has no criteria: the choice of a rule is a business decision (9.4).
# A set that extends it can limit `consumer_risk`, `producer_risk` and `cm`.
format: 1
name: asme-b89-2005
version: "2005"
title: ASME B89.7.4.1-2005
family: asme-b89
