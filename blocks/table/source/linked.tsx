import { speak } from '@wordpress/a11y';
import {
	store as blockEditorStore,
	useBlockEditingMode,
} from '@wordpress/block-editor';
import { Button, Flex, Notice } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { Choice } from '../../../common/controls/choice';
import { SettingsPanel } from '../../../common/controls/settings-panel';
import type { TableEditor } from '../editor/use-table-editor';
import { LinkedToolbar } from './linked-toolbar';
import type { Interval, Source } from './types';
import { useStatus } from './use-status';

interface Props {
	source: Source;
	editor: TableEditor;
	isSelected: boolean;
	onLink: () => void;
	onFind: ( isOpen: true ) => void;
}

function Controls( { source, editor, isSelected, onLink, onFind }: Props ) {
	const { status, isBusy, refresh } = useStatus( editor, source );
	const { name, worked, failed, failure } = status ?? {};

	function unlink() {
		editor.commit( { source: undefined } );
		editor.select( editor.selection.wanted, 'end' );
		speak( __( 'Table unlinked. Its cells are kept.', 'ashlar-blocks' ) );
	}

	return (
		<>
			{ failure && (
				<p className="ashlar-warning">
					{ __(
						'This table is not being updated.',
						'ashlar-blocks'
					) }{ ' ' }
					{ failure }
				</p>
			) }
			{ isSelected && (
				<LinkedToolbar
					editor={ editor }
					onRefresh={ ! isBusy && refresh }
					onUnlink={ unlink }
					{ ...{ onLink, onFind } }
				/>
			) }
			<SettingsPanel title={ __( 'Source', 'ashlar-blocks' ) }>
				<div className="ashlar-table-source">
					{ name && <strong dir="ltr">{ name }</strong> }
					<span>
						{ ! status && __( 'Loading…', 'ashlar-blocks' ) }
						{ status &&
							( worked
								? sprintf(
										/* translators: %s: a date and time. */
										__( 'Last read: %s', 'ashlar-blocks' ),
										worked
									)
								: __( 'Not read yet.', 'ashlar-blocks' ) ) }
					</span>
					{ failed && (
						<span>
							{ sprintf(
								/* translators: %s: a date and time. */
								__( 'Failed: %s', 'ashlar-blocks' ),
								failed
							) }
						</span>
					) }
				</div>
				{ failure && (
					<Notice
						status="warning"
						isDismissible={ false }
						spokenMessage=""
					>
						{ failure }
					</Notice>
				) }
				<Choice< Interval >
					label={ __( 'Refresh', 'ashlar-blocks' ) }
					help={ __(
						'Visitors get the newest good copy. The cells cannot be edited here.',
						'ashlar-blocks'
					) }
					value={ source.interval ?? 'daily' }
					options={ {
						hourly: __( 'Hourly', 'ashlar-blocks' ),
						daily: __( 'Daily', 'ashlar-blocks' ),
						weekly: __( 'Weekly', 'ashlar-blocks' ),
					} }
					onChange={ ( interval ) =>
						editor.commit( { source: { ...source, interval } } )
					}
				/>
				<Flex justify="start" wrap>
					<Button
						__next40pxDefaultSize
						variant="secondary"
						isBusy={ isBusy }
						accessibleWhenDisabled
						disabled={ isBusy }
						onClick={ refresh }
					>
						{ __( 'Refresh now', 'ashlar-blocks' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="tertiary"
						onClick={ unlink }
					>
						{ __( 'Unlink', 'ashlar-blocks' ) }
					</Button>
					<Button variant="link" onClick={ onLink }>
						{ __( 'Change the source', 'ashlar-blocks' ) }
					</Button>
				</Flex>
			</SettingsPanel>
		</>
	);
}

// All that a table with a source has in the editor. One that is only shown, in a preview or a synced pattern, is left as it was saved.
export function Linked( props: Props ) {
	const isPreview = useSelect(
		( select ) =>
			!! Reflect.get(
				select( blockEditorStore ).getSettings(),
				'isPreviewMode'
			),
		[]
	);
	const isDisabled = useBlockEditingMode() === 'disabled';
	return isPreview || isDisabled ? null : <Controls { ...props } />;
}
