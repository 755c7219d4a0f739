#: ring(times) Rings the bell.
ring() { :; }
#:
#: mute() <src/mute.txt
mute() { :; }
