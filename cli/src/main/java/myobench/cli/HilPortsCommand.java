package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.concurrent.Callable;
import myobench.documents.Json;
import myobench.hardware.link.SerialPorts;
import myobench.hardware.sound.SoundCards;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "ports", description = "List serial ports and sound devices.", footer = "%nExample: myobench hil ports")
final class HilPortsCommand implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        List<SerialPorts.Port> ports = SerialPorts.list();
        List<SoundCards.Card> cards = SoundCards.list();
        ObjectNode document = Json.document();
        document.set("serialPorts", Json.tree(ports));
        document.set("soundDevices", Json.tree(cards));
        TextTable serial = new TextTable("  ");
        ports.forEach(port -> serial.add(port.path(), port.description()));
        TextTable sound = new TextTable("  ");
        cards.forEach(card -> sound.add(
                card.name(), card.records() ? "records" : "", card.plays() ? "plays" : "", card.description()));
        output.print(
                document,
                "serial ports\n" + (ports.isEmpty() ? "  none\n" : serial.text()) + "sound devices\n"
                        + (cards.isEmpty() ? "  none\n" : sound.text()));
        return Status.DONE;
    }
}
