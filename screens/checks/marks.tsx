import {
	BlockControls,
	useBlockEditContext,
	useStyleOverride,
} from '@wordpress/block-editor';
import { Dropdown, ToolbarButton } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { icon } from '../../common/registration/icon';
import { useFindings } from './findings';
import { severityName } from './problem-list';

export const alertIcon = icon(
	'M12 3 2 20.5h20Zm0 3 7.4 13H4.6Zm-.75 4.5h1.5V15h-1.5Zm0 5.5h1.5v1.5h-1.5Z'
);

const selector = ( clientId: string ) => `[data-block="${ clientId }"]`;

// Marks blocks, and hides full ones' appenders, with one stylesheet: no block has to render for it.
export function useMarks(): void {
	const { problems, full } = useFindings();
	const outline = ( severity: string, style: string ) =>
		problems
			.filter( ( problem ) => problem.severity === severity )
			.map(
				( { clientId } ) =>
					`${ selector( clientId ) }{outline:${ style }!important;outline-offset:3px}`
			);
	const appenders = full
		.map( selector )
		.map(
			( block ) =>
				`${ block } .block-list-appender:not(${ block } [data-block] *){display:none!important}`
		);

	useStyleOverride( {
		id: 'ashlar-checks',
		css:
			[
				...outline( 'warning', '2px dashed #bd8600' ),
				...outline( 'error', '2px solid #cc1818' ),
				...appenders,
			].join( '' ) || ' ',
	} );
}

// Says in the selected block's toolbar what its mark means.
export function BlockProblems() {
	const { clientId } = useBlockEditContext();
	const problems = useFindings().problems.filter(
		( problem ) => problem.clientId === clientId
	);
	return (
		problems.length > 0 && (
			<BlockControls group="other">
				<Dropdown
					renderToggle={ ( { isOpen, onToggle } ) => (
						<ToolbarButton
							icon={ alertIcon }
							label={ __(
								'Problems in this block',
								'ashlar-blocks'
							) }
							aria-expanded={ isOpen }
							onClick={ onToggle }
						/>
					) }
					renderContent={ () => (
						<div
							className="ashlar-controls is-in-popover"
							tabIndex={ 0 }
							role="note"
						>
							{ problems.map(
								( { severity, message }, index ) => (
									<p key={ index }>
										<strong>
											{ severityName( severity ) }
										</strong>{ ' ' }
										{ message }
									</p>
								)
							) }
						</div>
					) }
				/>
			</BlockControls>
		)
	);
}
