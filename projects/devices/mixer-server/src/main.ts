import { USAGE, parseArguments } from './arguments';
import { startMixerServer } from './server';

async function main(): Promise<void> {
  const { url } = await startMixerServer(parseArguments(process.argv.slice(2)));
  console.log(`The mixer listens on ${url}, as process ${process.pid}.`);
}

main().catch((error: Error) => {
  console.error(`The mixer cannot start: ${error.message}\nUsage: ${USAGE}`);
  process.exitCode = 1;
});
