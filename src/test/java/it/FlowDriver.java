package it;

import java.io.File;
import java.util.List;
import weka.core.WekaPackageClassLoaderManager;
import weka.core.WekaPackageManager;
import weka.core.converters.ArffLoader;
import weka.core.converters.ArffSaver;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.FlowRunner;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.StepManagerImpl;
import weka.knowledgeflow.steps.Loader;
import weka.knowledgeflow.steps.Saver;
import weka.knowledgeflow.steps.Step;

/**
 * Runs the Knowledge Flow of docs/weka.md. Its arguments are the data, the model and the output.
 */
public final class FlowDriver {
  private FlowDriver() {}

  public static void main(String[] args) throws Exception {
    WekaPackageManager.loadPackages(false);
    ArffLoader source = new ArffLoader();
    source.setFile(new File(args[0]));
    Loader loader = new Loader();
    loader.setLoader(source);
    Step forecaster =
        (Step)
            WekaPackageClassLoaderManager.objectForName(
                "weka.knowledgeflow.steps.TimeSeriesForecasting");
    forecaster
        .getClass()
        .getMethod("setFilename", File.class)
        .invoke(forecaster, new File(args[1]));
    ArffSaver sink = new ArffSaver();
    sink.setFilePrefix(args[2].replace(".arff", ""));
    sink.setDir(new File("").getAbsolutePath());
    Saver saver = new Saver();
    saver.setSaver(sink);
    saver.setRelationNameForFilename(false);

    Flow flow = new Flow();
    StepManagerImpl[] steps = {
      new StepManagerImpl(loader), new StepManagerImpl(forecaster), new StepManagerImpl(saver)
    };
    flow.addAll(List.of(steps));
    flow.connectSteps(steps[0], steps[1], StepManager.CON_DATASET);
    flow.connectSteps(steps[1], steps[2], StepManager.CON_INSTANCE);
    FlowRunner runner = new FlowRunner();
    runner.setFlow(flow);
    runner.run();
  }
}
