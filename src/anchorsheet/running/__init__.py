"""How long work runs: its progress, batches and worker processes, and a clean end after Ctrl+C or a fault."""
