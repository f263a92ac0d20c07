import { writeFileSync } from 'node:fs';
import { test } from './test';

// Playwright passes a buffer through the page, which takes seconds for a large one. A path costs nothing.
export function onDisk( { name, buffer } ) {
	const path = test.info().outputPath( name );
	writeFileSync( path, buffer );
	return path;
}
