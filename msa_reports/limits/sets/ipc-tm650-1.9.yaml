# IPC-TM-650 Test Methods Manual, method 1.9, on measurement precision for variables data.
# Its ratings acceptable, marginal and needs improvement are capable, conditional and not_capable.
format: 1
name: ipc-tm650-1.9
version: "1.9"
title: IPC-TM-650, method 1.9, measurement precision
family: ipc-tm650

criteria:  # 5.5, table 2. Exactly 10 is marginal.
  # 5.4.1: not evaluated without both specification limits.
  grr_percent: {capable: 10, conditional: 30, strict: true, optional: true, kinds: [precision]}
  variance_percent: {capable: 10, conditional: 30, strict: true, kinds: [precision]}

kinds:
  precision:
    conventions: {spread: 5.15, tolerance_factor: 2.57}  # 5.4.1, 5.4.3
