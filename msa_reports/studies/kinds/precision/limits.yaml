# IPC-TM-650, method 1.9. Its ratings are in the limit set ipc-tm650-1.9.
base:
  conventions: {spread: 5.15, tolerance_factor: 2.57}  # 5.4.1, 5.4.3
