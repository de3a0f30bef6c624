//! SVG pictures of points, lines, planes, motors and meshes.
