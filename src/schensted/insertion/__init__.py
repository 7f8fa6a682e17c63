"""One insertion step, bumping schemes, and the correspondences built from them."""
