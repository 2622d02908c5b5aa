TESTS += tests/source/layers.sh
EXTRA_DIST += tests/source/layers.sh
