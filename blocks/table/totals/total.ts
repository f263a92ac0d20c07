// The total of one column.
import type { StoredCell, TotalKind } from '../grid/shape';
import { cellText, isVoid, readAmount, type Amount } from './amount';
import {
	decimalOf,
	isMoney,
	marksOf,
	readDigits,
	writeAmount,
	type Digits,
} from './notation';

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

function read( cell: StoredCell ): Reading {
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

const TEN = BigInt( 10 );

// Half away from zero, as spreadsheets round.
function divide( value: bigint, by: bigint ): bigint {
	const twice = ( value + value ) / by;
	return twice - value / by;
}

function average(
	sum: bigint,
	scale: number,
	count: number,
	isCents: boolean
) {
	const finer = Math.max( scale, 2 );
	let value = divide( sum * TEN ** BigInt( finer - scale ), BigInt( count ) );
	let kept = finer;
	// Money has both decimals or none.
	for ( const drop of isCents ? [ finer - scale ] : [ 1, 1 ] ) {
		if ( kept - drop >= scale && ! ( value % TEN ** BigInt( drop ) ) ) {
			value /= TEN ** BigInt( drop );
			kept -= drop;
		}
	}
	return { value, scale: kept };
}

/**
 * Works out a total, and writes it as the column writes its numbers. Empty cells and dashes do not count.
 *
 * @param cells  The column.
 * @param kind   Which total.
 * @param locale The site's language, which settles what the column does not, such as `1,200`.
 */
export function totalOf(
	cells: StoredCell[],
	kind: TotalKind,
	locale: string
): string | Problem {
	const all = cells.map( read );
	const filled = all.filter( ( cell ) => ! cell.isVoid );
	if ( kind === 'count' ) {
		return String( filled.length );
	}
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
	const value = numbers
		.map( ( number ) =>
			number.scale === scale
				? number.value
				: number.value * TEN ** BigInt( scale - number.scale )
		)
		.reduce( ( a, b ) => {
			if ( kind === 'min' || kind === 'max' ) {
				return a < b === ( kind === 'min' ) ? a : b;
			}
			return a + b;
		} );

	// Where no number is long enough to show it, only money is grouped.
	const isCents = isMoney( model.amount );
	const otherMark = decimal === ',' ? '.' : ',';
	const moneyGroup = decimal === usual.decimal ? usual.group : otherMark;
	const shown =
		numbers.find( ( number ) => number.group ) ??
		numbers.find( ( number ) => number.group === '' );
	const negative = filled.find( ( cell ) => cell.amount?.minus )?.amount;
	return writeAmount(
		{
			...( kind === 'average'
				? average( value, scale, numbers.length, isCents )
				: { value, scale } ),
			group: shown?.group ?? ( isCents ? moneyGroup : '' ),
			isLakh: numbers.some( ( number ) => number.isLakh ),
		},
		decimal,
		{
			...model.amount,
			minus: negative?.minus,
			isSignInside: !! negative?.isSignInside,
		}
	);
}
