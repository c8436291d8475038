// bare-client.js URL REQUESTS.json: sends recorded requests one after the other, and only reads the answers.
import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';

const [url, file] = process.argv.slice(2);
const agent = new Agent({ keepAlive: true });
for (const { method, path, headers, body } of JSON.parse(readFileSync(file, 'utf8'))) {
  await new Promise((resolve, reject) => {
    request(url, { method, path, headers, agent }, (response) => response.on('end', resolve).resume())
      .on('error', reject)
      .end(body);
  });
}
agent.destroy();
