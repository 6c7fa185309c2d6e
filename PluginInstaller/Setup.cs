namespace Enhance.PluginInstaller;

/// <summary>One run, from the arguments to the exit code.</summary>
internal sealed class Setup(IMachine machine, IUser user, Disk disk, Func<Payload> loadPayload)
{
    public ExitCode Run(string[] arguments)
    {
        Job? elevatedJob = Job.FromArguments(arguments);
        Options options = elevatedJob is null ? Options.Parse(arguments) : new Options();

        // Without a dialog the words go to a script or its log, which may look for them.
        Speak(options.Quiet ? "en" : machine.Language);
        var voice = new Voice(user, options.Quiet);
        if (options.Help) return voice.TellOnce(Pages.Help, ExitCode.Done);
        if (options.Error is not null) return voice.TellOnce(Pages.BadArguments(options.Error), ExitCode.BadArguments);

        try
        {
            if (elevatedJob is null) return Run(options, voice);

            // The process that started this one reports success.
            Execute(elevatedJob);
            return ExitCode.Done;
        }
        catch (Exception error)
        {
            // Left uncaught, it would end a program that has no console without a word.
            SetupException failure = Failures.Explain(error);
            return voice.Tell(Pages.Failure(failure), failure.Code);
        }
    }

    private ExitCode Run(Options options, Voice voice)
    {
        Plan plan = new Planner(machine).Make(options);
        bool remove = options.Uninstall;
        if (remove && !plan.HasSomethingToRemove) return voice.Tell(Pages.NothingToRemove(plan), ExitCode.Done);
        if (!remove && plan.Obstacle is not null && (options.Quiet || !plan.HasSomethingToRemove)) throw plan.Obstacle;

        if (!options.Quiet)
        {
            Choice choice = user.Show(Pages.Question(plan, remove, machine.IsAdministrator));
            if (choice is not (Choice.Install or Choice.Remove)) return remove ? ExitCode.Cancelled : plan.Obstacle?.Code ?? ExitCode.Cancelled;
            remove = choice == Choice.Remove;
        }

        while (true)
        {
            try
            {
                ExitCode code = Attempt(plan, new Job(remove, plan.EffectsFolders), mayElevate: !options.Quiet);
                return code == ExitCode.Done ? voice.Tell(remove ? Pages.Removed(plan) : Pages.Installed(plan), code) : code;
            }
            catch (SetupException failure) when (failure.Code != ExitCode.Failed)
            {
                if (!voice.OfferRetry(Pages.Failure(failure))) return failure.Code;
            }
        }
    }

    private ExitCode Attempt(Plan plan, Job job, bool mayElevate)
    {
        if (machine.RunningFolders.Any(plan.IsLoadedBy)) throw Failures.Running();
        try
        {
            Execute(job);
            return ExitCode.Done;
        }
        catch (SetupException failure) when (failure.Code == ExitCode.AccessDenied && mayElevate && plan.ReachesBeyondDocuments && !machine.IsAdministrator)
        {
            if (machine.RunAsAdministrator(job.ToArguments()) is { } code) return code;
            throw;
        }
    }

    private void Execute(Job job)
    {
        using IDisposable turn = machine.TryTakeTurn() ?? throw Failures.AnotherSetup();
        new Transaction(disk, job.EffectsFolders).Replace(job.Remove ? Payload.Nothing : loadPayload());
    }
}
