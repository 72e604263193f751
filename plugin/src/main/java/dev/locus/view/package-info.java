/**
 * Results as one HTML file that works offline. Java reduces the geometry to meshes and polylines;
 * the scripts beside this package's classes draw them with three.js. Names reach the page only as
 * JSON data, and the scripts insert them only as text.
 */
package dev.locus.view;
