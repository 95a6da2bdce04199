"""What each release answered to a corpus of probes, and how today's answers are held to that."""
