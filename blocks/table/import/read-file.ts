import { TextRefusal } from '../../../common/csv/types';
import { toRows, widthOf } from '../grid/grid';
import { TooManyCells } from '../grid/shape';
import { countHeaderRows, startsWithHeader } from './header';
import { readText } from './read-text';
import { settle, withoutBold } from './settle';
import { splitTitle, trim } from './trim';
import { Refusal, type Progress, type Reading, type Request } from './types';

// The content decides, not the name: a zip (XLSX, ODS) or Microsoft's container (XLS, or anything encrypted).
const isWorkbook = ( bytes: Uint8Array ) =>
	/^(PK\x03\x04|\xd0\xcf\x11\xe0)/.test(
		String.fromCharCode( ...bytes.subarray( 0, 4 ) )
	);

/**
 * Reads a table from a file.
 *
 * @param request  The file, and the author's choices.
 * @param progress Hears how far it is.
 * @return The table or the problem, and in both cases what was detected.
 */
export async function readFile(
	request: Request,
	progress: Progress = () => {}
): Promise< Reading > {
	const reading: Reading = { choices: {}, warnings: [] };
	try {
		const read = isWorkbook( request.bytes )
			? (
					await import(
						/* webpackChunkName: "table/workbook" */ './read-workbook'
					)
				).readWorkbook
			: readText;
		const { title, rest } = splitTitle(
			read( request, reading, progress ),
			request.choices.hasTitle
		);
		reading.choices.hasTitle = !! title;
		const grid = trim( rest );
		if ( ! grid.length ) {
			throw new Refusal( 'empty' );
		}

		const hasHeader = request.choices.hasHeader ?? startsWithHeader( grid );
		reading.choices.hasHeader = hasHeader;
		const headerRows = hasHeader ? countHeaderRows( grid ) : 0;
		reading.table = {
			title: withoutBold( title ),
			rows: toRows( settle( grid, headerRows ) ),
			width: widthOf( grid ),
			headerRows,
		};
	} catch ( error ) {
		if ( error instanceof Refusal ) {
			reading.problem = error.problem;
		} else if ( error instanceof TextRefusal ) {
			Object.assign( reading, {
				problem: error.problem,
				line: error.line,
			} );
		} else if ( error instanceof TooManyCells ) {
			reading.problem = 'too-many-cells';
		} else {
			throw error;
		}
	}
	return reading;
}
