import { BrandwrightError } from "../diagnostics/diagnostic.js";
import { runGenerate } from "./generate.js";
import { plainRequest } from "./plain-request.js";
import { EXIT, ignoreClosedPipes, muteWarnings, showDiagnostics, UsageError } from "./terminal.js";

const words = process.argv.slice(2);

ignoreClosedPipes();

try {
  const request = plainRequest(words);
  if (request?.quiet) muteWarnings();
  if (request) process.exitCode = await runGenerate(request);
  else await (await import("./commands.js")).runCommand(words);
} catch (error) {
  process.exitCode = EXIT.badInput;
  if (error instanceof BrandwrightError) showDiagnostics(error.diagnostics);
  else if (error instanceof UsageError)
    process.stderr.write((await import("./commands.js")).usageMessage(error.message, words));
  else {
    process.exitCode = EXIT.internalError;
    const detail = process.env.BRANDWRIGHT_DEBUG && error instanceof Error ? error.stack : String(error);
    process.stderr.write(
      `Brandwright failed on a fault of its own: ${detail}\nSet BRANDWRIGHT_DEBUG=1 to see where.\n`,
    );
  }
}
