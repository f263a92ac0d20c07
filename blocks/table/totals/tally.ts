// What a column's numbers come to, and how it writes them.
import type { StoredCell } from '../grid/shape';
import { cellText, isVoid, readAmount, type Amount } from './amount';
import {
	decimalOf,
	isMoney,
	marksOf,
	readDigits,
	TEN,
	type Digits,
} from './notation';

export interface Tally extends Omit< Digits, 'value' > {
	/** These three have `scale` decimals. */
	sum: bigint;
	min: bigint;
	max: bigint;
	count: number;
	decimal: string;
	/** Has the unit, the minus sign and the script. */
	like: Amount;
}

export interface Problem {
	cause: 'empty' | 'text' | 'units' | 'marks';
	/** The place in the column of the cell at fault. */
	index: number;
	text: string;
	/** The text that it does not go with. */
	other?: string;
}

interface Reading {
	text: string;
	isVoid: boolean;
	amount?: Amount;
	unit: string;
	decimal?: string;
	/** Its digits, as last read. */
	digits?: Digits;
	readWith?: string;
}

/** A keystroke changes one cell of thousands. */
const readings = new WeakMap< StoredCell, Reading >();

export function read( cell: StoredCell ): Reading {
	let reading = readings.get( cell );
	if ( ! reading ) {
		const text = cellText( cell.content );
		const amount = readAmount( text );
		reading = {
			text,
			isVoid: isVoid( text ),
			amount,
			unit: amount ? amount.prefix.trim() + amount.suffix.trim() : '',
			decimal: amount && decimalOf( amount ),
		};
		readings.set( cell, reading );
	}
	return reading;
}

// "1 day" goes with "3 days", and "1 m" not with "5 mm".
const isSingularOf = ( one: Reading, many: Reading ) =>
	one.amount?.body === '1' &&
	one.unit.length > 2 &&
	many.unit.slice( 0, -1 ).startsWith( one.unit.slice( 0, -1 ) ) &&
	many.unit.length <= one.unit.length + 2;

// Often only a column's first cell has the currency. But 800 beside 1.2K or 5% is another kind of number.
const fits = ( cell: Reading, model: Reading ) =>
	cell.unit === model.unit ||
	isSingularOf( cell, model ) ||
	( ! cell.unit &&
		( cell.amount?.body === '0' ||
			( model.amount && isMoney( model.amount ) ) ) );

const scaled = ( { value, scale }: Digits, to: number ) =>
	scale === to ? value : value * TEN ** BigInt( to - scale );

function tallyAll( cells: StoredCell[], locale: string ): Tally | Problem {
	const all = cells.map( read );
	const filled = all.filter( ( cell ) => ! cell.isVoid );
	const problem = (
		cause: Problem[ 'cause' ],
		cell?: Reading,
		other?: Reading
	): Problem => ( {
		cause,
		index: cell ? all.indexOf( cell ) : 0,
		text: cell?.text ?? '',
		other: other?.text,
	} );

	const proof = filled.find( ( cell ) => cell.decimal );
	const usual = marksOf( locale );
	const decimal = proof?.decimal ?? usual.decimal;
	const model =
		filled.find( ( cell ) => cell.unit && cell.amount?.body !== '1' ) ??
		filled.find( ( cell ) => cell.unit ) ??
		filled[ 0 ];
	const numbers: Digits[] = [];
	for ( const cell of filled ) {
		if ( cell.amount && cell.readWith !== decimal ) {
			cell.digits = readDigits( cell.amount, decimal );
			cell.readWith = decimal;
		}
		if ( ! cell.digits ) {
			return cell.amount &&
				cell.decimal &&
				readDigits( cell.amount, cell.decimal )
				? problem( 'marks', cell, proof )
				: problem( 'text', cell );
		}
		if ( model && ! fits( cell, model ) ) {
			return problem( 'units', cell, model );
		}
		numbers.push( cell.digits );
	}
	if ( ! model?.amount ) {
		return problem( 'empty' );
	}

	const scale = numbers.reduce(
		( most, number ) => Math.max( most, number.scale ),
		0
	);
	const values = numbers.map( ( number ) => scaled( number, scale ) );

	// Where no number is long enough to show it, only money is grouped.
	const otherMark = decimal === ',' ? '.' : ',';
	const moneyGroup = decimal === usual.decimal ? usual.group : otherMark;
	const shown =
		numbers.find( ( number ) => number.group ) ??
		numbers.find( ( number ) => number.group === '' );
	const negative = filled.find( ( cell ) => cell.amount?.minus )?.amount;
	return {
		sum: values.reduce( ( a, b ) => a + b ),
		min: values.reduce( ( a, b ) => ( a < b ? a : b ) ),
		max: values.reduce( ( a, b ) => ( a > b ? a : b ) ),
		count: values.length,
		scale,
		decimal,
		group: shown?.group ?? ( isMoney( model.amount ) ? moneyGroup : '' ),
		isLakh: numbers.some( ( number ) => number.isLakh ),
		like: {
			...model.amount,
			minus: negative?.minus,
			isSignInside: !! negative?.isSignInside,
		},
	};
}

// All that a cell says about its column's notation.
function spellingOf( cell: StoredCell | undefined, decimal: string ) {
	const { amount, decimal: proof } = cell ? read( cell ) : {};
	const digits = amount && readDigits( amount, decimal );
	return (
		digits && {
			digits,
			key: JSON.stringify( [
				{ ...amount, body: /^[01]$/.exec( amount.body ) },
				{ ...digits, value: 0 },
				proof,
			] ),
		}
	);
}

/** The column that was tallied last. Most keystrokes change one of its values, and nothing else. */
let last: { cells: StoredCell[]; locale: string; tally: Tally } | undefined;

function tallyChange( cells: StoredCell[], locale: string ): Tally | undefined {
	if ( last?.locale !== locale || last.cells.length !== cells.length ) {
		return undefined;
	}
	const { cells: before, tally } = last;
	const differs = ( cell: StoredCell, index: number ) =>
		cell !== before[ index ];
	const at = cells.findIndex( differs );
	if ( at !== cells.findLastIndex( differs ) ) {
		return undefined;
	}
	const [ was, is ] = [ before, cells ].map( ( column ) =>
		spellingOf( column[ at ], tally.decimal )
	);
	if ( ! was || was.key !== is?.key ) {
		return undefined;
	}
	const { sum, min, max, scale } = tally;
	const [ old, value ] = [
		scaled( was.digits, scale ),
		scaled( is.digits, scale ),
	];
	// Only the other cells know which of them is least or greatest next.
	if ( old === ( value > old ? min : max ) ) {
		return undefined;
	}
	return {
		...tally,
		sum: sum - old + value,
		min: value < min ? value : min,
		max: value > max ? value : max,
	};
}

export function tallyOf(
	cells: StoredCell[],
	locale: string
): Tally | Problem {
	const tally = tallyChange( cells, locale ) ?? tallyAll( cells, locale );
	last = 'cause' in tally ? undefined : { cells, locale, tally };
	return tally;
}
