"""A shear lug: its shape, its moment on the anchors, and its checks by ACI 318 17.11."""
