/**
 * Spreads a study over machines. Each worker is an Akka cluster of its own, which a sweep joins for as long as it needs
 * it, so workers know nothing of each other and outlive any sweep.
 */
package gridveil.cluster;
