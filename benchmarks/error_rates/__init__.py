"""What misses.py and false_alarms.py share."""
