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
import { Choice } from '../../../common/controls/choice';
import { Switch, switchesFor } from '../../../common/controls/switch';
import {
	EncodingControl,
	SpellingControl,
} from '../../../common/csv/encoding-control';
import { SeparatorControl } from '../../../common/csv/separator-control';
import { messageOf } from '../../../common/text/error-message';
import { hasColors, mapCells, withoutColors } from '../exchange/looks';
import type { SourceTable } from '../grid/source';
import { Losses } from './losses';
import { Preview } from './preview';
import type { Choices, Reading } from './types';
import { useReading } from './use-reading';
import { problemText, warningText } from './wording';

/** Something else to do with the file than to insert it. */
export interface Confirmation {
	title: string;
	label: string;
	/** Closes the dialog itself. If it fails, the dialog says why. */
	run: (
		table: NonNullable< Reading[ 'table' ] >,
		choices: Choices
	) => Promise< void >;
}

interface Props {
	file: File;
	/** Whether the block has cells already. */
	isReplacing: boolean;
	confirmation?: Confirmation;
	onInsert?: ( source: SourceTable ) => void;
	onClose: () => void;
}

export function ImportDialog( {
	file,
	isReplacing,
	confirmation,
	onInsert,
	onClose,
}: Props ) {
	const [ chosen, setChosen ] = useState< Choices >( {} );
	const { reading, isReading, progress } = useReading( file, chosen );
	const { table, problem, sheets = [] } = reading ?? {};
	const [ allowsCustom ] = useSettings( 'color.custom' );
	const [ keepsColors, setKeepsColors ] = useState( false );
	const colored = table?.rows ?? [];
	const rows = keepsColors ? colored : mapCells( colored, withoutColors );
	const shown = { ...reading?.choices, ...chosen };
	const [ isBusy, setIsBusy ] = useState( false );
	const [ failure, setFailure ] = useState( '' );
	function choose( change: Choices ) {
		setChosen( { ...chosen, ...change } );
		setFailure( '' );
	}
	const toggle = switchesFor( shown, choose );
	const encodingProps = {
		value: shown.encoding ?? '',
		spellings: reading?.spellings,
		onChange: ( encoding: string ) => choose( { encoding } ),
	};

	async function confirm() {
		if ( confirmation && table ) {
			setIsBusy( true );
			setFailure( '' );
			await confirmation
				.run( table, shown )
				.catch( ( error ) => setFailure( messageOf( error ) ) );
			setIsBusy( false );
			return;
		}
		onClose();
		onInsert?.( {
			caption: table?.title,
			body: [ rows ],
			leadingHeaders: table?.headerRows,
		} );
	}

	return (
		<Modal
			size="large"
			title={
				confirmation?.title ??
				sprintf(
					/* translators: %s: a file's name. */
					__( 'Import %s', 'ashlar-blocks' ),
					file.name
				)
			}
			onRequestClose={ onClose }
		>
			<div className="ashlar-import">
				<div className="ashlar-import__choices">
					{ shown.sheet !== undefined && (
						<Choice
							label={ __( 'Sheet', 'ashlar-blocks' ) }
							value={ String( sheets.indexOf( shown.sheet ) ) }
							options={ Object.fromEntries( sheets.entries() ) }
							onChange={ ( index ) =>
								setChosen( {
									sheet: sheets[ Number( index ) ],
								} )
							}
						/>
					) }
					{ shown.encoding &&
						( problem !== 'binary' || chosen.encoding ) && (
							<EncodingControl { ...encodingProps } />
						) }
					{ shown.separator && (
						<SeparatorControl
							value={ shown.separator }
							onChange={ ( separator ) =>
								choose( { separator } )
							}
						/>
					) }
					{ ( table || chosen.hasTitle ) && (
						<div className="ashlar-controls">
							{ toggle(
								'hasTitle',
								__(
									'Starts with a title line',
									'ashlar-blocks'
								)
							) }
							{ toggle(
								'hasHeader',
								__( 'Has a header row', 'ashlar-blocks' )
							) }
							{ !! allowsCustom && hasColors( colored ) && (
								<Switch
									label={ __(
										'Keep colors',
										'ashlar-blocks'
									) }
									checked={ keepsColors }
									onChange={ setKeepsColors }
								/>
							) }
						</div>
					) }
				</div>
				{ /* Above what comes and goes with each reading, so that it stays under the pointer. */ }
				{ table && <SpellingControl { ...encodingProps } /> }
				{ isReading && (
					<ProgressBar
						aria-label={ __( 'Reading the file', 'ashlar-blocks' ) }
						value={ progress && progress * 100 }
					/>
				) }
				{ problem && (
					<Notice status="error" isDismissible={ false }>
						{ problemText( problem, reading?.line ) }
					</Notice>
				) }
				{ table &&
					reading?.warnings.map( ( warning ) => (
						<Notice
							key={ warning }
							status="warning"
							isDismissible={ false }
						>
							{ warningText( warning ) }
						</Notice>
					) ) }
				{ table && <Losses losses={ reading?.losses } /> }
				{ table && <Preview { ...table } rows={ rows } /> }
				{ failure && (
					<Notice status="error" isDismissible={ false }>
						{ failure }
					</Notice>
				) }
				<Flex justify="end" wrap>
					{ table && isReplacing && (
						<span>
							{ __(
								'This replaces the table’s cells.',
								'ashlar-blocks'
							) }
						</span>
					) }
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
						isBusy={ isBusy }
						disabled={ isReading || isBusy || ! table }
						onClick={ confirm }
					>
						{ confirmation?.label ??
							__( 'Insert table', 'ashlar-blocks' ) }
					</Button>
				</Flex>
			</div>
		</Modal>
	);
}
