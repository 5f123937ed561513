import org.jspecify.annotations.NullMarked;

/** Amplifier drivers, stimulus outputs, their emulators, and bench measurements. */
@NullMarked
module myobench.hardware {
    requires transitive myobench.reports;
    requires com.fazecast.jSerialComm;
    requires com.sun.jna;
    requires java.desktop;

    exports myobench.hardware.amplifier to
            myobench.scenarios,
            myobench.cli;
    exports myobench.hardware.bench to
            myobench.scenarios,
            myobench.features,
            myobench.cli;
    exports myobench.hardware.board to
            myobench.plugins;
    exports myobench.hardware.capture to
            myobench.cli;
    exports myobench.hardware.emulator to
            myobench.cli;
    exports myobench.hardware.link to
            myobench.scenarios,
            myobench.plugins,
            myobench.cli;
    exports myobench.hardware.replay to
            myobench.plugins,
            myobench.scenarios,
            myobench.cli;
    exports myobench.hardware.sound to
            myobench.cli;
    exports myobench.hardware.stimulus to
            myobench.scenarios,
            myobench.cli;
    exports myobench.hardware.validate to
            myobench.scenarios;

    opens myobench.hardware.amplifier to
            myobench.documents;
    opens myobench.hardware.bench to
            myobench.documents;
    opens myobench.hardware.board to
            myobench.documents;
    opens myobench.hardware.cyton to
            myobench.documents;
    opens myobench.hardware.emulator to
            myobench.documents,
            com.sun.jna;
    opens myobench.hardware.stimulus to
            myobench.documents;

    uses myobench.hardware.amplifier.Device;
    uses myobench.hardware.amplifier.DeviceFiles;
}
