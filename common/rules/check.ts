// Runs every check on every block. Mirrors includes/Rules/Checker.php.
import { applies, failures, isWithin, type Check } from './fields';

export interface Rules {
	checks: Record< string, Check[] | undefined >;
	/** Has `%1$d` for an item's position and `%2$s` for its message. */
	itemFormat: string;
}

export interface CheckedBlock {
	clientId: string;
	name: string;
	attributes: Record< string, unknown >;
}

export interface Problem {
	clientId: string;
	block: string;
	field: string | null;
	message: string;
	severity: Check[ 'severity' ];
}

interface Findings {
	attributes: object;
	children: string;
	/** A heading's problem counts only after one of too high a level, which is not this block's to know. */
	problems: ( Problem & { level?: number } )[];
	isFull: boolean;
}

function examine(
	{ clientId, name, attributes }: CheckedBlock,
	children: string[],
	rules: Rules
) {
	const checks = rules.checks[ name ] ?? [];
	const count = ( { block }: Check ) =>
		children.filter( ( child ) => child === ( block ?? child ) ).length;

	const problems = checks.flatMap( ( check ): Findings[ 'problems' ] => {
		const problem = {
			clientId,
			block: name,
			field: null,
			message: check.message,
			severity: check.severity,
		};
		if ( check.test === 'children' ) {
			return isWithin( check, count( check ) ) ? [] : [ problem ];
		}
		if ( check.test === 'heading' ) {
			const level = Number( attributes.level );
			return level > 0 && applies( check, attributes )
				? [ { ...problem, field: 'level', level } ]
				: [];
		}
		return failures( check, attributes ).map( ( { field, item } ) => ( {
			...problem,
			field,
			message:
				item === undefined
					? check.message
					: rules.itemFormat
							.replace( '%1$d', String( item + 1 ) )
							.replace( '%2$s', () => check.message ),
		} ) );
	} );

	// There is no room if the limit on all blocks is reached, or that of every type that has a rule.
	const limits = checks.filter( ( { test } ) => test === 'children' );
	const isReached = ( check: Check ) =>
		count( check ) >= ( check.max ?? Infinity );
	const typed = limits.filter( ( { block } ) => block );
	return {
		problems,
		isFull:
			limits.some( ( check ) => ! check.block && isReached( check ) ) ||
			( typed.length > 0 && typed.every( isReached ) ),
	};
}

/**
 * Gives a function that checks a tree of blocks. It remembers each block, and examines it again
 * only when its attributes or its children have changed.
 *
 * @param rules The site's rules.
 */
export function createChecker( rules: Rules ) {
	let known = new Map< string, Findings >();

	return (
		blocks: CheckedBlock[],
		childrenOf: ( block: CheckedBlock ) => CheckedBlock[],
		firstLevel = 1
	) => {
		const next: typeof known = new Map();
		const problems: Problem[] = [];
		const full: string[] = [];
		let lastLevel = firstLevel;

		function visit( block: CheckedBlock ) {
			const inner = childrenOf( block );
			if ( rules.checks[ block.name ] ) {
				const names = inner.map( ( { name } ) => name );
				const seen = {
					attributes: block.attributes,
					children: names.join(),
				};
				const before = known.get( block.clientId );
				const found =
					before?.attributes === seen.attributes &&
					before.children === seen.children
						? before
						: { ...seen, ...examine( block, names, rules ) };
				next.set( block.clientId, found );

				for ( const { level, ...problem } of found.problems ) {
					if ( ! level || level > lastLevel + 1 ) {
						problems.push( problem );
					}
					lastLevel = level ?? lastLevel;
				}
				if ( found.isFull ) {
					full.push( block.clientId );
				}
			}
			inner.forEach( visit );
		}

		blocks.forEach( visit );
		known = next;
		return { problems, full };
	};
}
