/** Reads the archives of OT Bioelettronica's OTBioLab. */
package myobench.signals.format.otb;
