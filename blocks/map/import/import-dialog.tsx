import { useSettings } from '@wordpress/block-editor';
import {
	Button,
	Flex,
	Modal,
	Notice,
	ProgressBar,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { switchesFor } from '../../../common/controls/switch';
import {
	EncodingControl,
	SpellingControl,
} from '../../../common/csv/encoding-control';
import { SeparatorControl } from '../../../common/csv/separator-control';
import type { Attributes, Entry } from '../attributes';
import { MAX_PLACES, MAX_SHAPES } from '../limits';
import { ColumnChoices } from './column-choices';
import { Preview, Skipped } from './preview';
import type { Choices, Reading } from './types';
import { useReading } from './use-reading';
import { problemText, warningText } from './wording';

interface Props {
	file: File;
	attributes: Attributes;
	onAdd: ( entries: Pick< Reading, 'markers' | 'shapes' > ) => void;
	onClose: () => void;
}

export function ImportDialog( { file, attributes, onAdd, onClose }: Props ) {
	const [ chosen, setChosen ] = useState< Choices >( {} );
	const { reading, isReading } = useReading( file, chosen, {
		places: MAX_PLACES - attributes.markers.length,
		shapes: MAX_SHAPES - attributes.shapes.length,
	} );
	const [ allowsCustom ] = useSettings( 'color.custom' );
	const shown = { ...reading?.choices, ...chosen };
	const isGood = !! reading && ! reading.problem;
	const choose = ( change: Choices ) => setChosen( { ...chosen, ...change } );
	const toggle = switchesFor( shown, choose );
	const encodingProps = {
		value: shown.encoding ?? '',
		spellings: reading?.spellings,
		onChange: ( encoding: string ) => choose( { encoding } ),
	};

	function add( { markers, shapes }: Reading ) {
		// A site that keeps authors to its palette does not get a file's colors.
		const allowed = < One extends Entry >( entries: One[] ) =>
			allowsCustom
				? entries
				: entries.map( ( entry ) => ( {
						...entry,
						color: undefined,
					} ) );
		onClose();
		onAdd( { markers: allowed( markers ), shapes: allowed( shapes ) } );
	}

	return (
		<Modal
			size="large"
			/* translators: %s: a file's name. */
			title={ sprintf( __( 'Import %s', 'ashlar-blocks' ), file.name ) }
			onRequestClose={ onClose }
		>
			<div className="ashlar-import">
				<div className="ashlar-import__choices">
					{ shown.separator && (
						<>
							<EncodingControl { ...encodingProps } />
							{ /* Other cells need their columns found again. */ }
							<SeparatorControl
								value={ shown.separator }
								onChange={ ( separator ) =>
									setChosen( {
										encoding: chosen.encoding,
										separator,
									} )
								}
							/>
						</>
					) }
					{ ( shown.columns || shown.isSwapped !== undefined ) && (
						<div className="ashlar-controls">
							{ shown.columns &&
								toggle(
									'hasHeader',
									__( 'Has a header row', 'ashlar-blocks' )
								) }
							{ toggle(
								'isSwapped',
								__(
									'Swap latitude and longitude',
									'ashlar-blocks'
								)
							) }
						</div>
					) }
				</div>
				{ shown.columns && (
					<>
						<ColumnChoices
							names={ reading?.columnNames ?? [] }
							value={ shown.columns }
							onChange={ ( columns ) => choose( { columns } ) }
						/>
						<SpellingControl { ...encodingProps } />
					</>
				) }
				{ isReading && (
					<ProgressBar
						aria-label={ __( 'Reading the file', 'ashlar-blocks' ) }
					/>
				) }
				{ reading?.problem && (
					<Notice status="error" isDismissible={ false }>
						{ problemText( reading.problem, reading.detail ) }
					</Notice>
				) }
				{ isGood &&
					reading.warnings.map( ( warning ) => (
						<Notice
							key={ warning }
							status="warning"
							isDismissible={ false }
						>
							{ warningText( warning ) }
						</Notice>
					) ) }
				{ reading && <Skipped skipped={ reading.skipped } /> }
				{ isGood && (
					<Preview reading={ reading } units={ attributes.units } />
				) }
				<Flex justify="end" wrap>
					<Button
						__next40pxDefaultSize
						variant="tertiary"
						onClick={ onClose }
					>
						{ __( 'Cancel', 'ashlar-blocks' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="primary"
						accessibleWhenDisabled
						disabled={ isReading || ! isGood }
						onClick={ () => reading && add( reading ) }
					>
						{ __( 'Add to map', 'ashlar-blocks' ) }
					</Button>
				</Flex>
			</div>
		</Modal>
	);
}
