/** What to do about each error, by its code or by what an argument should have been. */
export const remedies = {
  'already-owned': 'A state topic has one writer. Publish an event that its owner reduces instead.',
  'already-started': "Do this before bus.start(), or in a service's run function while the bus is starting.",
  cycle:
    'Break the loop: sample one side with withPreviousFrom, fold onto the current value with reduceInto, or go through a service.',
  'invalid-argument': '',
  'invalid-payload': "Publish a value that the topic's schema accepts, or correct the schema.",
  limit: 'Release what is no longer used (see `ephemeral`), or raise the limit: createBus({ limits }).',
  'no-handler':
    'Activate the service that calls handle() for it, or the store or resource that it belongs to.',
  'not-owner':
    'Publish an event that its owner reduces, or claim it: bus.publisher(source, { writes: [topic] }).writer(topic).',
  'not-started': "Call bus.start() first, or give it the scope 'application'.",
  'observer-publish': 'Observers only watch. Publish from a service instead.',
  'runaway-loop': 'Give the subscribers that answer each other a condition that ends the exchange.',
  'scope-mismatch':
    'Give the owner a longer scope, or the reader a shorter one (application > module > page).',
  'shut-down': 'Create a new bus.',
  'topic-conflict': 'Declare the topic once and import it, or give one of the two another name.',
  'topic-in-use': 'Unsubscribe and deactivate its users first, or pass { force: true }.',
  'topology-conflict':
    'Declare it once at module level, or give equal declarations the same `key`. For hot reload, use bus.replace(topology).',
  'undeclared-topic': 'List the topic there: service(name, { reads, writes }, run).',

  'a topic': 'Pass what stateTopic(), eventTopic() or replayTopic() returned, not its name.',
  'a state topic': 'Only a stateTopic() has a current value. To hear an event, subscribe to it.',
  'a replay topic': 'Only a replayTopic() has a buffer. Use getCurrentValue for a state topic.',
  'a request topic':
    "Pass what requestTopic() returned. A store's action or a resource's write can be requested too, and has its handler.",
  'a view': "Pass what a resource's list() or item() or a query's view() returned, or undefined to skip.",
  'one handler': 'A request has one handler at a time. To hear it without answering, use on().',
  'event topics':
    'List what eventTopic() returned. If one is undefined here, two files import each other: move it to a file of its own.',
  'a table': 'Return what set(), update(), delete(), clear() or createTable() gave.',
  'a whole table': 'Pass the table. Its rows and keys come with it.',
  'an object with a key': 'Pass the function by name: { key: (value) => value.id }.',
  entries: 'Pass [key, row] pairs or a Map, such as rows.map((row) => [row.id, row]).',
  'a name':
    "Pass a string that is not empty, as in eventTopic({ name: 'cart.item-added' }) or topology('cart', …).",
  'an initial value': 'Pass `initial`, even if it is undefined: stateTopic({ name, initial }).',
  'a positive integer': 'Pass a whole number of 1 or more.',
  'a number of 0 or more': 'Pass a count or milliseconds, such as 300.',
  'a function': 'Pass the function itself, without calling it.',
  'an array': 'Wrap the values in [ ], also when there is only one.',
  'a boolean': 'Pass true or false.',
  'a scope': "Use 'application', 'module' or 'page'.",
  'a key': 'Use a string or a number; JSON.stringify turns arguments into one.',
  'a Standard Schema': 'Pass a zod, valibot or arktype schema.',
  'a synchronous schema': 'Remove its async refinements, and make those checks in a service.',
  'a synchronous function':
    'Remove `async`, and do the waiting in a service or in an effect such as switchMap.',
  'a stream': 'Make a stream from a topic with read(topic).',
  'a stream of this topology':
    'A stream lives only inside the build function that made it. Write it to a topic, and read that topic here.',
  'a topology or a service': 'Pass what topology() or service() returned.',
  'a topology': 'Pass what topology() returned. A service belongs in `services`.',
  'a service': 'Pass what service() returned. A topology belongs in `topologies`.',
  'an active id': 'Activate it first; replace only swaps a topology that is active.',
  'a sensitivity mode': "Use 'skip', 'redact' or 'reveal'.",
  'an object of options': 'Pass them by name: createBus({ topologies, services }).',
  'its options by name':
    'Pass an object, as in record(bus, { history: 500 }) or replay(log, { topologies }).',
  'an AbortSignal': 'Pass controller.signal.',
  "a service's context": 'Pass the argument that the run function of service() gets.',
  'a bus': 'Pass what createBus() returned.',
  'a settled bus':
    'A transformer or an observer cannot activate anything. Activate from a service or a subscriber instead.',
};
