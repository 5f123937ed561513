/* The other end of LslCommandsTest. It is compiled against liblsl's own headers, and shares no code with myobench.
 *
 *   lsl_peer receive NAME SAMPLES               prints a stream's description, samples and markers as JSON
 *   lsl_peer send NAME TABLE CHANNELS RATE UNIT sends the rows of a CSV file; an empty row is a lost sample
 */
#include <lsl_c.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define PATIENCE_S 120
#define MOST_CHANNELS 64

static void require(int condition, const char *problem) {
    if (!condition) {
        fprintf(stderr, "%s\n", problem);
        exit(1);
    }
}

static lsl_inlet find(const char *name) {
    lsl_streaminfo info;
    require(lsl_resolve_byprop(&info, 1, "name", name, 1, PATIENCE_S) == 1, "no such stream");
    return lsl_create_inlet(info, 360, 0, 1);
}

static void receive(const char *name, int samples) {
    char markers_name[256];
    snprintf(markers_name, sizeof markers_name, "%s-markers", name);
    int32_t error;
    lsl_inlet markers = find(markers_name);
    lsl_open_stream(markers, PATIENCE_S, &error);
    lsl_inlet signal = find(name);
    lsl_streaminfo info = lsl_get_fullinfo(signal, PATIENCE_S, &error);
    int channels = lsl_get_channel_count(info);
    require(channels <= MOST_CHANNELS, "too many channels");
    lsl_xml_ptr first = lsl_child(lsl_child(lsl_get_desc(info), "channels"), "channel");
    printf("{\"type\": \"%s\", \"rateHz\": %.17g, \"unit\": \"%s\", \"samples\": [", lsl_get_type(info),
           lsl_get_nominal_srate(info), lsl_child_value_n(first, "unit"));
    for (int n = 0; n < samples; n++) {
        float values[MOST_CHANNELS];
        double stamp = lsl_pull_sample_f(signal, values, channels, PATIENCE_S, &error);
        require(stamp != 0, "a sample did not come");
        printf("%s{\"stamp\": %.17g, \"values\": [", n == 0 ? "" : ",\n", stamp);
        for (int c = 0; c < channels; c++) {
            printf("%s%.17g", c == 0 ? "" : ", ", values[c]);
        }
        printf("]}");
    }
    printf("], \"markers\": [");
    char *label;
    double stamp;
    for (int n = 0; (stamp = lsl_pull_sample_str(markers, &label, 1, 1, &error)) != 0; n++) {
        printf("%s{\"stamp\": %.17g, \"label\": \"%s\"}", n == 0 ? "" : ", ", stamp, label);
    }
    printf("]}\n");
    lsl_destroy_inlet(markers);
    lsl_destroy_inlet(signal);
}

static void send_table(const char *name, FILE *table, int channels, double rate_hz, const char *unit) {
    require(table != NULL && channels <= MOST_CHANNELS, "no table, or too many channels");
    lsl_streaminfo info = lsl_create_streaminfo(name, "EMG", channels, rate_hz, cft_double64, "peer");
    lsl_xml_ptr list = lsl_append_child(lsl_get_desc(info), "channels");
    for (int c = 0; c < channels; c++) {
        char label[32];
        snprintf(label, sizeof label, "m\u00FCscle %d", c + 1);
        lsl_xml_ptr channel = lsl_append_child(list, "channel");
        lsl_append_child_value(channel, "label", label);
        lsl_append_child_value(channel, "unit", unit);
    }
    lsl_outlet outlet = lsl_create_outlet(info, 0, 360);
    require(lsl_wait_for_consumers(outlet, PATIENCE_S), "no client came");
    double start = lsl_local_clock();
    char row[4096];
    for (int n = 0; fgets(row, sizeof row, table) != NULL; n++) {
        double values[MOST_CHANNELS];
        int count = 0;
        for (char *cell = strtok(row, ",\n"); cell != NULL && count < channels; cell = strtok(NULL, ",\n")) {
            values[count++] = strtod(cell, NULL);
        }
        if (count == channels) {
            lsl_push_sample_dt(outlet, values, start + n / rate_hz);
        }
    }
    /* An outlet that closes drops what it has not yet sent. */
    sleep(2);
    lsl_destroy_outlet(outlet);
}

int main(int count, char **words) {
    if (count == 4 && strcmp(words[1], "receive") == 0) {
        receive(words[2], atoi(words[3]));
    } else {
        require(count == 7 && strcmp(words[1], "send") == 0, "see the top of lsl_peer.c for the arguments");
        send_table(words[2], fopen(words[3], "r"), atoi(words[4]), atof(words[5]), words[6]);
    }
    return 0;
}
