import { RichText } from '@wordpress/block-editor';
import { createContext, useContext } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { Attributes } from '../attributes';
import { joinParts } from '../content/edit';
import { fromParts, groupParts, toParts, type Part } from '../content/parts';
import type { Area } from '../grid/shape';
import { cellAt } from '../grid/stored';
import { sourceHeight } from '../source/lock';
import { LockedText } from '../source/locked-text';
import { cellName } from './cell-name';
import { fieldId, useCellText } from './use-cell-text';
import type { TableEditor } from './use-table-editor';

interface Live {
	attributes: Attributes;
	editor: TableEditor;
}

/** Changes with every keystroke, so only the few live cells read it. */
export const LiveContext = createContext< Live | null >( null );

const NO_FORMATS: string[] = [];

interface Props {
	area: Area;
	content: string;
	isHeader: boolean;
}

function Fields( {
	area,
	content,
	isHeader,
	attributes,
	editor,
}: Props & Live ) {
	const { edit } = useCellText( editor );
	const name = cellName( attributes, area );
	if (
		editor.isLinked &&
		( area.top < sourceHeight( attributes.rows ) ||
			cellAt( attributes.rows, area ).total )
	) {
		return <LockedText content={ content } label={ name } />;
	}
	const parts = toParts( content );

	const field = ( part: Part & { index: number }, label: string ) => (
		<RichText
			key={ part.index }
			identifier={ fieldId( area, part.index ) }
			data-part={ part.index }
			aria-label={ label }
			placeholder={
				isHeader && ! content
					? __( 'Header', 'ashlar-blocks' )
					: undefined
			}
			allowedFormats={ editor.selection.isRange ? NO_FORMATS : undefined }
			value={ part.html }
			onChange={ ( value ) =>
				editor.type(
					area,
					fromParts(
						parts.with( part.index, {
							...part,
							html: String( value ),
						} )
					)
				)
			}
			onMerge={ ( isForward ) =>
				edit( ( now ) => joinParts( now, part.index, isForward ) )
			}
		/>
	);

	return groupParts(
		parts.map( ( part, index ) => ( { ...part, index } ) )
	).flatMap( ( { list: List, items }, group ) =>
		List ? (
			<List key={ List + group }>
				{ items.map( ( item, index ) => (
					<li key={ item.index }>
						{ field(
							item,
							sprintf(
								/* translators: 1: a cell's name, 2: an item's number, 3: how many the list has. */
								__(
									'%1$s, list item %2$d of %3$d',
									'ashlar-blocks'
								),
								name,
								index + 1,
								items.length
							)
						) }
					</li>
				) ) }
			</List>
		) : (
			items.map( ( item ) => field( item, name ) )
		)
	);
}

// A cell's content as fields: one, or one for each item of its lists and each text beside them.
export function LiveText( props: Props ) {
	const live = useContext( LiveContext );
	return live && <Fields { ...props } { ...live } />;
}
