"""Processes that check one claim at a time and can be killed, inside native code too."""
