package org.clathra.workbench.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.formats.Node;
import org.clathra.formats.print.JsonText;
import org.clathra.host.Workflow;
import org.clathra.host.WorkflowFile;
import org.jspecify.annotations.Nullable;

/** A project as YAML. Its paths start from its own folder, so that the folder can be moved whole. */
public record ProjectFile(Path file) {
    public static final String ENDING = ".clathra";
    /**
     * Version 2 added how logs are read, and options other than range, top and base. Version 3 added zones, edits, and how each volume is read.
     * Neither changed anything else.
     */
    private static final int VERSION = 3;

    public String text(Project project) {
        return Node.write(JsonText.object(
                "version",
                VERSION,
                "wells",
                project.wells().stream().map(this::tree).toList(),
                "survey",
                tree(project.survey()),
                "horizons",
                names(project.horizons()),
                "workflows",
                names(project.workflows()),
                "view",
                project.view().values));
    }

    private Object tree(Study study) {
        Map<String, String> options = study.run().moved(name -> WorkflowFile.relative(Path.of(name), file));
        Map<String, String> results = new LinkedHashMap<>();
        study.results().forEach((name, result) -> results.put(name, WorkflowFile.relative(result, file)));
        Map<String, @Nullable Object> members = JsonText.object(
                "files", names(study.files()), "options", options, "results", results, "view", study.view().values);
        if (!study.readings().isEmpty()) {
            Map<String, Object> readings = new TreeMap<>();
            study.readings()
                    .forEach((read, reading) ->
                            readings.put(WorkflowFile.relative(read, file), new TreeMap<>(reading.choices())));
            members.put("reading", readings);
        }
        if (!study.steps().isEmpty()) {
            members.put("workflow", WorkflowFile.tree(new Workflow("", "", study.steps(), List.of()), file));
        }
        return members;
    }

    private List<String> names(List<Path> paths) {
        return paths.stream().map(path -> WorkflowFile.relative(path, file)).toList();
    }

    public Project read(Messages messages) {
        Node root = Node.parse(file.toString(), Node.readText(file, messages));
        Optional.ofNullable(root.members("a project").get("version"))
                .orElseThrow(() -> root.error("a project needs 'version'."))
                .checkVersion(VERSION);
        Map<String, Node> members =
                root.members("a project", List.of("version", "wells", "survey", "horizons", "workflows", "view"));
        List<Study> wells = items(members, "wells").map(this::study).toList();
        if (wells.stream().anyMatch(well -> well.files().isEmpty())) {
            throw root.error("a well has no 'files'. Name its logs, or remove it.");
        }
        return new Project(
                wells,
                Optional.ofNullable(members.get("survey")).map(this::study).orElse(Study.of(List.of())),
                items(members, "horizons").map(this::path).toList(),
                items(members, "workflows").map(this::path).toList(),
                view(members));
    }

    private Study study(Node node) {
        Map<String, Node> members = node.members(
                "a well or the survey", List.of("files", "reading", "options", "results", "view", "workflow"));
        Map<String, String> options = new Options(texts(inside(members, "options")))
                .moved(name -> path(name).toString());
        Map<Path, Reading> readings = new HashMap<>();
        inside(members, "reading")
                .forEach((name, choices) -> readings.put(path(name), new Reading(texts(choices.members(name)))));
        Map<String, Path> results = new LinkedHashMap<>();
        inside(members, "results").forEach((name, value) -> results.put(name, path(value)));
        List<Workflow.Step> steps = Optional.ofNullable(members.get("workflow"))
                .map(workflow -> WorkflowFile.of(workflow, file).steps())
                .orElse(List.of());
        Study study = new Study(
                items(members, "files").map(this::path).toList(), readings, steps, options, results, view(members));
        try {
            study.range();
        } catch (InputException e) {
            throw node.error("range: " + e.getMessage() + ".");
        }
        try {
            study.zones();
        } catch (InputException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
        return study;
    }

    private static ViewState view(Map<String, Node> members) {
        ViewState view = new ViewState();
        inside(members, "view")
                .forEach((key, value) -> view.put(
                        key,
                        value.items(key).stream().map(item -> item.text(key)).toList()));
        return view;
    }

    private static Map<String, Node> inside(Map<String, Node> members, String key) {
        return Optional.ofNullable(members.get(key))
                .map(node -> node.members(key))
                .orElse(Map.of());
    }

    private static Stream<Node> items(Map<String, Node> members, String key) {
        return Stream.ofNullable(members.get(key)).flatMap(node -> node.items(key).stream());
    }

    private Path path(Node name) {
        return path(name.text("a file's name"));
    }

    private Path path(String name) {
        return file.toAbsolutePath().resolveSibling(name).normalize();
    }

    private static Map<String, String> texts(Map<String, Node> members) {
        Map<String, String> texts = new TreeMap<>();
        members.forEach((name, value) -> texts.put(name, value.text(name)));
        return texts;
    }
}
