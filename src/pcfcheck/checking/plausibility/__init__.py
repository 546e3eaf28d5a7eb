"""Setting a footprint beside the last submission and beside other suppliers'. The pack's rules judge each pair."""
