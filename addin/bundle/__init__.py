"""A zip for Windows that has Python in it too, so that its users install nothing else."""
