import { element } from '../../../common/page/element';
import type { Options } from '../../../common/page/start-blocks';
import { localeOf } from '../../../common/text/locale';
import { groupsOf, slotsOf, type Group, type Unit } from './groups';
import { fill, PART } from './names';
import { lineOf } from './text';

/** See blocks/table/server/Controls/Labels.php. */
export type Labels = Record<
	| 'sortBy'
	| 'ascending'
	| 'descending'
	| 'unsorted'
	| 'order'
	| 'original'
	| 'up'
	| 'down'
	| 'column'
	| 'search'
	| 'found'
	| 'none'
	| 'all'
	| 'from'
	| 'to'
	| 'clear'
	| 'range'
	| 'size'
	| 'pages'
	| 'page'
	| 'previous'
	| 'next'
	| 'download'
	| 'print',
	string
>;

export type Extras = ( view: View, options: Options ) => void;

/** Tells whether rows are wanted. */
export type Test = ( unit: Unit, group: Group ) => boolean;

/** How long typing has to pause before the result is said, in milliseconds. */
const PAUSE = 400;

/**
 * One table on the page. All that a visitor has chosen is in `fields`, and the rows follow from that.
 */
export class View {
	fields: Record< string, { value: string } > = {};
	/** Each gives a test, unless its fields are empty. */
	narrowers: ( () => Test | undefined )[] = [];
	isNarrowed = false;
	/** How many rows match. */
	count = 0;

	/** Puts the rows in order. */
	sort?: () => void;
	/** Shows one page of those that match, and says which they are. */
	paginate?: () => string;
	/** Hears of a change, by its field's name, once it is complete. */
	onSettled?: ( name: string ) => void;

	groups: Group[];
	locale: string;
	above = element( 'div', { class: `${ PART }bar` } );
	below = element( 'div', { class: `${ PART }bar` } );
	result = element( 'span' );
	/** The only live region, so that a change is said once. */
	status = element( 'p', { role: 'status', class: `${ PART }announcement` } );
	timer?: number;

	root: HTMLElement;
	table: HTMLTableElement;
	labels: Labels;

	constructor( root: HTMLElement, table: HTMLTableElement, labels: Labels ) {
		this.root = root;
		this.table = table;
		this.labels = labels;
		this.groups = groupsOf( table );
		this.locale = localeOf( root );

		// In a copy of a started table, rows are hidden by controls that are dead.
		const old = root.querySelector( `:scope > .${ PART }announcement` );
		for ( const { body } of old ? this.groups : [] ) {
			body.classList.remove( 'is-paged' );
			for ( const row of body.rows ) {
				row.hidden = false;
				row.classList.remove( 'is-on-page' );
			}
		}
		old?.remove();
		root.append( this.status );
	}

	// Puts the controls in the place of the server's empty boxes.
	open(): void {
		const { root, above, below, result } = this;
		root.querySelectorAll( `:scope > .${ PART }bar` ).forEach( ( bar ) =>
			bar.remove()
		);
		if ( this.narrowers.length && ! result.parentNode ) {
			above.append( result );
		}
		root.prepend( above );
		root.append( below );
		root.classList.remove( 'is-waiting' );
	}

	/**
	 * Makes a labelled field.
	 *
	 * @param kind   Sets its size.
	 * @param label  Its name.
	 * @param inputs What it has.
	 */
	field( kind: string, label: string, ...inputs: Element[] ): HTMLElement {
		return element(
			'label',
			{ class: PART + kind },
			element( 'span', {}, label ),
			...inputs
		);
	}

	/**
	 * Has the rows follow a control.
	 *
	 * @param name    Its name in `fields`.
	 * @param control The control.
	 * @param message What to say, if not which rows are shown.
	 */
	watch(
		name: string,
		control: HTMLInputElement | HTMLSelectElement,
		message?: string
	): void {
		this.fields[ name ] = control;
		control.addEventListener( 'input', () =>
			this.change( name, message, PAUSE )
		);
	}

	/**
	 * Gives the texts of a column's headers, or else its number.
	 *
	 * @param column The column.
	 */
	nameOf( column: number ): string {
		const head = slotsOf( [ ...( this.table.tHead?.rows ?? [] ) ] );
		return (
			[ ...new Set( head.flatMap( ( line ) => line[ column ] ?? [] ) ) ]
				.map( lineOf )
				.filter( Boolean )
				.join( ', ' ) || fill( this.labels.column, `${ column + 1 }` )
		);
	}

	/**
	 * Brings the rows in line with the fields.
	 *
	 * @param isTurn Whether only the page has changed.
	 * @return What is shown now, in words.
	 */
	update( isTurn?: boolean ): string {
		if ( ! isTurn ) {
			this.sort?.();
			this.narrow();
		}
		const { labels, count } = this;
		const page = this.paginate?.();
		const text = count
			? ( page ??
				fill( labels.found, count.toLocaleString( this.locale ) ) )
			: labels.none;
		this.result.textContent = this.isNarrowed ? text : '';
		return text;
	}

	/**
	 * Acts on a field that a visitor has changed.
	 *
	 * @param name    Its name.
	 * @param message What to say, if not which rows are shown.
	 * @param wait    For how long another change can take this one's place.
	 */
	change( name: string, message?: string, wait = 0 ): void {
		const isTurn = name === 'page';
		if ( this.fields.page && ! isTurn ) {
			this.fields.page.value = '1';
		}
		const text = this.update( isTurn );
		window.clearTimeout( this.timer );
		this.timer = window.setTimeout( () => {
			this.say( message ?? text );
			this.onSettled?.( name );
		}, wait );
	}

	/**
	 * Tells a screen reader. It would pass over a text that is the same as the last, so that gets a space.
	 *
	 * @param text What to say.
	 */
	say( text: string ): void {
		const isSame = text && text === this.status.textContent;
		this.status.textContent = isSame ? `${ text }\u00a0` : text;
	}

	private narrow() {
		const tests = this.narrowers.flatMap( ( get ) => get() ?? [] );
		const wasNarrowed = this.isNarrowed;
		this.isNarrowed = tests.length > 0;
		this.count = 0;
		for ( const group of this.groups ) {
			group.found = group.sorted.filter( ( unit ) => {
				const isMatch = tests.every( ( test ) => test( unit, group ) );
				this.count += isMatch ? unit.length : 0;
				if ( this.isNarrowed || wasNarrowed ) {
					unit.forEach( ( row ) =>
						row.toggleAttribute( 'hidden', ! isMatch )
					);
				}
				return isMatch;
			} );
			group.heading?.toggleAttribute(
				'hidden',
				this.isNarrowed && ! group.found.length
			);
		}
	}
}
