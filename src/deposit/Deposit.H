// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/blowing/Shortcut.H"
#include "deposit/clock/SteadyWatch.H"
#include "deposit/conjugate/ConjugateWalls.H"
#include "deposit/layer/RunOff.H"
#include "deposit/layer/Smoothing.H"
#include "deposit/layer/Sootblowers.H"
#include "deposit/removal/MeltFlow.H"
#include "deposit/removal/Wear.H"
#include "deposit/reports/MeltingReport.H"
#include "deposit/reports/Reports.H"

#include <map>
#include <set>

namespace Foam::fireside
{

//- The one deposit of a mesh, which all sources add to. It runs the fouling
//  cycles, and keeps its state in <time>/uniform/depositState.
//
//      // constant/firesideProperties
//      deposit
//      {
//          patches         ("tube.*");
//          particleDensity 2600;
//          porosity        0.5;
//          conductivity    0.08;
//          window          { type periods; length 10; }
//          cycle           { time 240; }
//      }
class Deposit : public StateDictionary
{
    const fvMesh& mesh_;
    const IOdictionary properties_;
    const Input input_;
    const bool restored_;

    const BankCells bankCells_;
    const WallSurface surface_;
    const AllSites sites_;
    const Materials materials_;
    Layer layer_;
    Banks banks_;
    Shape shape_;
    FoulingClock clock_;
    RemeshStep remeshStep_;
    HeatMeter heat_;
    Coolants coolants_;
    ConjugateWalls conjugateWalls_;
    std::map<word, Stream> streams_;
    DepositMelting melting_;
    MeltingReport meltingReport_;
    const RunOff runOff_;
    const dictionary profiles_;
    FlowFrame frame_;
    FlowMeter flow_;
    Reports reports_;
    Blockage blockage_;
    Sootblowers sootblowers_;
    const Smoothing smoothed_;
    Wear wear_;
    MeltFlow meltFlow_;
    SteadyWatch steady_;
    Shortcut shortcut_;

    //- The streams that have a source in this run
    std::set<word> fed_;

    scalar initialMass_ = 0; // kg

    //- Blown off, and from no stream: of the initial layer [kg]
    scalar initialShed_ = 0;
    scalar initialEroded_ = 0;
    label countedStep_;
    bool writeIsDue_ = false;
    bool started_ = false;
    bool stopped_ = false;

    //- It has stopped a solver that would have gone on
    bool cutsRunShort_ = false;

    //- Why the run could not do its first cycle; or empty
    string failure_;

    explicit Deposit(const fvMesh& mesh);

    //- Check what was read from the start time, and tell if there was any
    bool checkState();
    dictionary stored(const word& part) const;

    void start();
    void finishStep();

    // These are in depositWindows.C.
    void closeWindow();
    void countStep();
    void advance();
    bool windowIsComplete() const;
    void report(const scalarField& rate, const scalarField& runOffRate,
                const Blockage::Reading& blockage);

    // These are in depositEndings.C.
    void stop(const string& reason);

    //- The same, but before the first cycle the run has then failed
    void giveUp(const string& reason);

    void noteHowFar() const;

    // The rest is in depositCycles.C, unless it says otherwise.

    //- What sticks to each site in a second, once it is spread
    struct Arrivals
    {
        std::map<word, scalarField> byStream; // kg/(m2 s)
        Layer::Fresh all;
        scalarField mass, volume, insulation;
    };

    //- So many times the last cycle's length from now
    Arrivals arrivals(scalar cyclesAhead) const;

    //- What each site can take before its ash runs off. It is negative where
    //  some melts off. [m2 K/W]
    scalarField resistanceRoom(const MeltFlow::BySource& arriving) const;

    //- How far each site can grow before its ash runs off [m]
    scalarField roomFor(const Arrivals& rates) const;

    //- A whole cycle's length, with these rates and this room [s]
    scalar cycleLength(const Arrivals& rates, const scalarField& room) const;

    void layInitial(scalar thickness);

    //- The layer after this time, in which it is covered by the fresh ash.
    //  This share of each column ages, from the wall outwards.
    Layer::Columns sintered(scalar time, const scalarField& ageing,
                            Layer::Fresh& fresh) const;

    //- Grow for this long, or for less if the growth quickens
    void applyCycle(scalar cycleTime);

    void blow(const wordList& blowers);

    //- Return false if the mesh cannot follow. The run then stops.
    bool tryChange(const Layer::Columns& aged, const Layer::Fresh& fresh);

    //- The same for all sites: age, lose these shares, and gain the fresh ash
    bool tryCycle(scalar time, const scalarField& ageing,
                  const scalarField& lost, const Layer::Fresh& fresh);

    //- Skip periods of sootblowing, if any may be: depositLeaps.C
    bool leap(const Arrivals& rates);

    //- The share of each column that ages in a skipped period
    scalarField ageingShares() const;

    // These are in depositLosses.C.

    //- Of each site, in one cycle
    struct Losses
    {
        scalarField overflow;     // the share of the arrivals that runs off
        scalarField worn, melted; // kg/m2
        scalarField keptTime;     // whose arrivals are there at the end, s
        scalarField ofOld;        // the share of the old deposit that goes
    };
    scalarField siteMass() const; // kg/m2
    Layer::Columns siteColumns() const;
    Wear::Rates wearRates(const Arrivals& rates) const;
    scalarField meltingShares(const Arrivals& rates) const;
    Losses losses(const Arrivals& rates, scalar time) const;
    MeltFlow::BySource refrozen(const Arrivals& rates, const Losses& lost,
                                scalar time) const;

    //- Each site has lost so many kg, of the sources that it is made of
    void countLoss(const scalarField& mass, Ledger::Item fate);

    //- This was counted as shed, but lies on that mass. Return its kg.
    scalar countReturn(const MeltFlow::BySource& returned,
                       const scalarField& mass, const scalarField& areas);

    //- A blow counts as a cycle, of no length
    void completeCycle(scalar cycleTime);

    void beforeWrite() override;

public:
    //- The format of the stored state
    static constexpr label stateVersion = 4;

    //- The mesh's deposit, made at the first call. Call it on all ranks.
    static Deposit& New(const fvMesh& mesh);

    const Input& input() const { return input_; }
    const WallSurface& surface() const { return surface_; }
    const Layer& layer() const { return layer_; }
    const Banks& banks() const { return banks_; }
    const DepositMelting& melting() const { return melting_; }

    //- Whether sources are to book the present step. Call it on all ranks.
    bool sampling() const;

    const Shape& shape() const { return shape_; }
    Wear& wear() { return wear_; }
    Coolants& coolants() { return coolants_; }
    ConjugateWalls& conjugateWalls() { return conjugateWalls_; }

    //- The share of the first window's flow of gas that the last one had lost
    scalar flowLost() const { return blockage_.last().flowLost.value_or(0); }

    //- With the flow's direction, which is found at the first call
    const FlowFrame& settledFrame();

    //- The stream of a source, which the asker's dictionary defines. A
    //  source that knows its ash gives that too.
    Stream& addStream(const word& name, const dictionary& asker,
                      const SharedAsh& ash = nullptr);

    // For DepositHook. A step has been written by the time of afterStep.
    void beforeRun();
    void afterStep();
    void afterFunctions();
    void afterRun();
};

} // namespace Foam::fireside
