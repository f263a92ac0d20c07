import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { DropZone } from '@wordpress/components';
import { useMergeRefs } from '@wordpress/compose';
import { useCallback, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { useErrorNotice } from '../../common/editing/use-error-notice';
import type { Attributes } from './attributes';
import { Placeholder } from './editor/placeholder';
import { TableView } from './editor/table-view';
import { TooLarge } from './editor/too-large';
import { useClipboard } from './editor/use-clipboard';
import { useTableEditor } from './editor/use-table-editor';
import { useTools } from './editor/use-tools';
import { measure } from './grid/stored';
import { rootProps } from './markup';
import { isSource } from './source/lock';
import { useLockNotice } from './source/use-lock-notice';

export function Edit( props: BlockEditProps< Attributes > ) {
	return measure( props.attributes.rows ).isTooLarge ? (
		<TooLarge />
	) : (
		<Editable { ...props } />
	);
}

function Editable( {
	attributes,
	setAttributes,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const rootRef = useRef< HTMLElement >( null );
	const editor = useTableEditor( attributes, setAttributes, rootRef );
	const ref = useMergeRefs( [ rootRef, useClipboard( editor ) ] );
	const [ file, setFile ] = useState< File >();
	const [ isFinding, setIsFinding ] = useState( false );
	if ( isFinding && ! isSelected ) {
		setIsFinding( false );
	}
	const [ isLinking, setIsLinking ] = useState( false );
	const onLink = useCallback( () => setIsLinking( true ), [] );
	const sayLocked = useLockNotice();
	const onImport = editor.isLinked ? sayLocked : setFile;
	const tools = useTools( isSelected || !! file );
	const showError = useErrorNotice();
	const hasCells = editor.shape.width > 0;

	return (
		<div { ...useBlockProps( { ...rootProps( attributes ), ref } ) }>
			{ hasCells ? (
				<TableView
					attributes={ attributes }
					editor={ editor }
					isSelected={ isSelected }
					tools={ tools }
				/>
			) : (
				<Placeholder
					attributes={ attributes }
					editor={ editor }
					onImport={ setFile }
					onLink={ onLink }
				/>
			) }
			{ isSource( attributes.source ) && tools && (
				<tools.Linked
					source={ attributes.source }
					onFind={ setIsFinding }
					{ ...{ editor, isSelected, onLink } }
				/>
			) }
			{ hasCells && isSelected && tools && (
				<>
					{ ! editor.isLinked && (
						<tools.Toolbar
							editor={ editor }
							onImport={ setFile }
							onLink={ onLink }
							onFind={ setIsFinding }
						/>
					) }
					{ isFinding && (
						<tools.FindReplace
							attributes={ attributes }
							editor={ editor }
							onClose={ () => {
								setIsFinding( false );
								editor.select( editor.selection.wanted, 'end' );
							} }
						/>
					) }
					<tools.Sidebar settings={ attributes } editor={ editor } />
				</>
			) }
			<DropZone
				label={ __( 'Drop to import', 'ashlar-blocks' ) }
				onFilesDrop={ ( files ) =>
					files.length > 1
						? showError(
								__(
									'A table is made from one file. Drop a single one.',
									'ashlar-blocks'
								)
							)
						: onImport( files[ 0 ] )
				}
			/>
			{ isLinking && tools && (
				<tools.LinkDialog
					editor={ editor }
					onClose={ () => setIsLinking( false ) }
				/>
			) }
			{ file && tools && (
				<tools.ImportDialog
					file={ file }
					isReplacing={ hasCells }
					onInsert={ editor.replace }
					onClose={ () => setFile( undefined ) }
				/>
			) }
		</div>
	);
}
