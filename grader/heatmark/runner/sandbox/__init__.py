"""The warm parent on Linux, and the guards that it puts on each child."""
