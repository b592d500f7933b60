package org.clathra.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A calculator's one description of itself. Help, validation, menus, dialogs and the reference are made from it. */
public final class Description {
    private final String id;
    private final String title;
    private final String help;
    private final List<String> menu;
    private final Reach reach;
    private final List<Port> ports;
    private final List<Parameter<?>> parameters;
    private final List<Output> outputs;
    private final List<Flag> flags;
    private final List<Output> summed;

    private Description(Builder builder) {
        id = builder.id;
        title = builder.title;
        help = builder.help;
        menu = builder.menu;
        reach = builder.reach;
        summed = builder.summed;
        ports = List.copyOf(builder.ports);
        parameters = List.copyOf(builder.parameters);
        outputs =
                Stream.concat(builder.outputs.stream(), Stream.of(Output.FLAG)).toList();
        flags = Stream.concat(Flag.COMMON.stream(), builder.flags.stream()).toList();
        Names.check(id);
        Names.checkDistinct(id, ports.stream().map(Port::name).toList());
        Names.checkDistinct(id, parameters.stream().map(Parameter::name).toList());
        Names.checkDistinct(id, outputs.stream().map(Output::name).toList());
        Names.checkDistinct(
                id, flags.stream().map(flag -> "flag " + flag.code()).toList());
        if (builder.flags.stream().anyMatch(flag -> flag.code() < Flag.FIRST_OWN_CODE)) {
            throw new IllegalArgumentException(id + ": a calculator's own flags start at " + Flag.FIRST_OWN_CODE);
        }
    }

    /**
     * Starts a description.
     *
     * @param id what users type, such as "hydrate-archie"; it must never change
     * @param title a few words for a menu
     */
    public static Builder of(String id, String title) {
        return new Builder(id, title);
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public String help() {
        return help;
    }

    /** The submenus that lead to it, outermost first. */
    public List<String> menu() {
        return menu;
    }

    public Reach reach() {
        return reach;
    }

    public List<Port> ports() {
        return ports;
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }

    /** The main output first, and {@link Output#FLAG} last. */
    public List<Output> outputs() {
        return outputs;
    }

    /** The common flags, then the calculator's own. */
    public List<Flag> flags() {
        return flags;
    }

    /** The outputs that the host adds up down each trace, for maps and for {@link Computation#total}. */
    public List<Output> summed() {
        return summed;
    }

    public Optional<Port> port(String name) {
        return ports.stream().filter(port -> port.name().equals(name)).findFirst();
    }

    public Optional<Parameter<?>> parameter(String name) {
        return parameters.stream().filter(p -> p.name().equals(name)).findFirst();
    }

    public Optional<Output> output(String name) {
        return outputs.stream().filter(output -> output.name().equals(name)).findFirst();
    }

    /** Collects a description. Each list method adds to what is there. */
    public static final class Builder {
        private final String id;
        private final String title;
        private final List<Port> ports = new ArrayList<>();
        private final List<Parameter<?>> parameters = new ArrayList<>();
        private final List<Output> outputs = new ArrayList<>();
        private final List<Flag> flags = new ArrayList<>();
        private List<Output> summed = List.of();
        private String help = "";
        private List<String> menu = List.of("Plugins");
        private Reach reach = Reach.SAMPLE;

        private Builder(String id, String title) {
            this.id = id;
            this.title = title;
        }

        /** A short paragraph: what it computes, by whose method, and when that holds. */
        public Builder help(String text) {
            help = text;
            return this;
        }

        public Builder menu(String... path) {
            menu = List.of(path);
            return this;
        }

        /** The most that any settings need; {@link Reach#SAMPLE} unless given. */
        public Builder reach(Reach widest) {
            reach = widest;
            return this;
        }

        public Builder ports(Port... more) {
            ports.addAll(List.of(more));
            return this;
        }

        public Builder parameters(Parameter<?>... more) {
            return parameters(List.of(more));
        }

        public Builder parameters(List<? extends Parameter<?>> more) {
            parameters.addAll(more);
            return this;
        }

        /** The first is the main one: a volume run writes it by default. */
        public Builder outputs(Output... more) {
            outputs.addAll(List.of(more));
            return this;
        }

        /** Marks some of the outputs as amounts per sample, such as a thickness, whose sum down a trace has a meaning. */
        public Builder summed(Output... amounts) {
            summed = List.of(amounts);
            return this;
        }

        public Builder flags(Flag... more) {
            flags.addAll(List.of(more));
            return this;
        }

        public Description build() {
            return new Description(this);
        }
    }
}
