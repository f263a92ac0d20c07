import { PanelBody } from '@wordpress/components';
import { PluginPrePublishPanel, PluginSidebar } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { registerPlugin } from '@wordpress/plugins';
import { extendBlock } from '../../toolkit';
import { config } from '../../common/config/config';
import { useFindings, watch } from './findings';
import { alertIcon, BlockProblems, useMarks } from './marks';
import { ProblemList } from './problem-list';
import { useDraftAfterRefusal } from './use-draft-after-refusal';
import './checks.scss';

function ContentChecks() {
	useMarks();
	useDraftAfterRefusal();
	const { length } = useFindings().problems;
	const title = __( 'Content checks', 'ashlar-blocks' );
	const icon = (
		<span className="ashlar-checks-icon" data-count={ length || undefined }>
			{ alertIcon }
		</span>
	);

	return (
		<>
			<PluginSidebar name="checks" title={ title } icon={ icon }>
				<PanelBody>
					<ProblemList />
				</PanelBody>
			</PluginSidebar>
			<PluginPrePublishPanel title={ title } icon={ <></> } initialOpen>
				<ProblemList />
			</PluginPrePublishPanel>
		</>
	);
}

const rules = config( 'rules' );
if ( rules ) {
	watch( rules );
	Object.keys( rules.checks ).forEach( ( name ) =>
		extendBlock( name, { controls: BlockProblems } )
	);
	registerPlugin( 'ashlar', { render: ContentChecks } );
}
