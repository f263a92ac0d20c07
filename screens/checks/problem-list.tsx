import { store as blockStore } from '@wordpress/block-editor';
import { Button, Spinner } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import type { Problem } from '../../common/rules/check';
import { blockLabel } from './block-label';
import { attributesOf } from './findings';
import { useAllProblems } from './use-all-problems';

export const severityName = ( severity: Problem[ 'severity' ] ) =>
	severity === 'error'
		? __( 'Error', 'ashlar-blocks' )
		: __( 'Warning', 'ashlar-blocks' );

export function ProblemList() {
	const { problems, isWaiting, hasFailed } = useAllProblems();
	const { selectBlock, clearSelectedBlock } = useDispatch( blockStore );
	const { closePublishSidebar } = useDispatch( editorStore );

	async function goTo( clientId: string ) {
		// Selecting moves the focus and scrolls only if the block was not selected.
		await Promise.all( [ closePublishSidebar(), clearSelectedBlock() ] );
		setTimeout( () => selectBlock( clientId ) );
	}

	return (
		<div className="ashlar-checks">
			<p role="status">
				{ problems.some( ( { severity } ) => severity === 'error' ) &&
					__(
						'Errors have to be mended before publishing. A draft can always be saved.',
						'ashlar-blocks'
					) }{ ' ' }
				{ hasFailed &&
					__(
						'The server’s checks could not be run.',
						'ashlar-blocks'
					) }
				{ ! problems.length &&
					! isWaiting &&
					! hasFailed &&
					__( 'No problems found.', 'ashlar-blocks' ) }
			</p>
			<ul>
				{ problems.map(
					( { clientId, block, message, severity }, index ) => (
						<li key={ index }>
							<Button
								__next40pxDefaultSize
								className={ `is-${ severity }` }
								onClick={ () => goTo( clientId ) }
							>
								<strong>
									{ severityName( severity ) } ·{ ' ' }
									{ blockLabel(
										block,
										attributesOf( clientId )
									) }
								</strong>{ ' ' }
								{ message }
							</Button>
						</li>
					)
				) }
			</ul>
			{ isWaiting && <Spinner /> }
		</div>
	);
}
