import { serveSite } from './staticServer';

const { url } = await serveSite(Number(process.argv[2]));
console.log(`Serving ${url}`);
