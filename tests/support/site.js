import { randomUUID } from 'node:crypto';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const { WP_BASE_URL, ASHLAR_SITE, ASHLAR_TOKEN } = process.env;
const PLUGIN = 'ashlar-blocks/plugin.php';

// The test site's server side. Whatever changes the whole site is undone by `restore`.
export class Site {
	url = WP_BASE_URL;
	#undo = [];

	// Runs PHP inside WordPress, with `$args` set, and gives what it returns.
	async php( code, args = {} ) {
		const response = await fetch( `${ this.url }/run.php`, {
			method: 'POST',
			body: JSON.stringify( { token: ASHLAR_TOKEN, code, args } ),
		} );
		const reply = await response.text();
		if ( ! reply.startsWith( '{"result":' ) ) {
			throw new Error( `PHP failed: ${ reply.slice( 0, 500 ) }` );
		}
		return JSON.parse( reply ).result;
	}

	// Publishes a post as its author: by default the administrator, from whom nothing is filtered.
	createPost( content, fields = {} ) {
		return this.php(
			`wp_set_current_user( $args['post_author'] ?? 1 );
			$id = wp_insert_post( wp_slash( $args ) );
			return array( 'id' => $id, 'url' => get_permalink( $id ) );`,
			{
				post_title: 'A test',
				post_status: 'publish',
				comment_status: 'closed',
				post_content: content,
				...fields,
			}
		);
	}

	content( id ) {
		return this.php( `return get_post( $args['id'] )->post_content;`, {
			id,
		} );
	}

	render( content ) {
		return this.php(
			`return apply_filters( 'the_content', $args['content'] );`,
			{ content }
		);
	}

	// One of the demo's files, which are in the library already.
	attachment( name ) {
		return this.php(
			`$id = (int) get_option( 'ashlar_demo_' . $args['name'] );
			return array( 'id' => $id, 'url' => wp_get_attachment_url( $id ) );`,
			{ name }
		);
	}

	// Logs a browser in as a user with that role and language, who has seen the editor's guides.
	async logIn( context, role = 'administrator', locale = '' ) {
		const { id, cookies } = await this.php(
			`$login = $args['role'] . $args['locale'];
			$id = username_exists( $login ) ?: wp_insert_user( array( 'user_login' => $login, 'user_pass' => 'password' ) + $args );
			$seen = array( 'welcomeGuide' => false, 'fullscreenMode' => true );
			update_user_meta( $id, 'wp_persisted_preferences', array(
				'core' => array( 'enableChoosePatternModal' => false ),
				'core/edit-post' => $seen, 'core/edit-site' => $seen, 'core/edit-widgets' => $seen,
				'_modified' => gmdate( 'c', time() + DAY_IN_SECONDS ),
			) );
			$until = time() + DAY_IN_SECONDS;
			$token = WP_Session_Tokens::get_instance( $id )->create( $until );
			return array( 'id' => $id, 'cookies' => array(
				AUTH_COOKIE => wp_generate_auth_cookie( $id, $until, 'auth', $token ),
				LOGGED_IN_COOKIE => wp_generate_auth_cookie( $id, $until, 'logged_in', $token ),
			) );`,
			{ role, locale }
		);
		await context.addCookies(
			Object.entries( cookies ).map( ( [ name, value ] ) => ( {
				name,
				value: encodeURIComponent( value ),
				domain: 'localhost',
				path: '/',
			} ) )
		);
		return id;
	}

	// Runs PHP on every request, as a must-use plugin. Gives a function that removes it early.
	addPlugin( code ) {
		const file = join(
			ASHLAR_SITE,
			'wp-content/mu-plugins',
			`${ randomUUID() }.php`
		);
		const remove = () => rmSync( file, { force: true } );
		writeFileSync( file, `<?php\n${ code }` );
		this.#undo.push( remove );
		return remove;
	}

	async setOption( name, value ) {
		const before = await this.php(
			`$before = get_option( $args['name'], null );
			update_option( $args['name'], $args['value'] );
			return $before;`,
			{ name, value }
		);
		this.#undo.push( () =>
			this.php(
				`null === $args['before'] ? delete_option( $args['name'] ) : update_option( $args['name'], $args['before'] );`,
				{ name, before }
			)
		);
	}

	setSettings( settings ) {
		return this.setOption( 'ashlar_settings', settings );
	}

	// Makes a REST request from inside WordPress, as a user with that role or as a visitor.
	rest( role, route, params = {}, method = 'GET' ) {
		return this.php(
			`$role = $args['role'];
			wp_set_current_user( $role ? ( username_exists( $role ) ?: wp_insert_user( array( 'user_login' => $role, 'user_pass' => 'password', 'role' => $role ) ) ) : 0 );
			$request = new WP_REST_Request( $args['method'], $args['route'] );
			'GET' === $args['method'] ? $request->set_query_params( $args['params'] ) : $request->set_body_params( $args['params'] );
			$response = rest_do_request( $request );
			return array( 'status' => $response->get_status(), 'data' => $response->get_data() );`,
			{ role, route, params, method }
		);
	}

	async useTheme( theme ) {
		await this.php( `switch_theme( $args['theme'] );`, { theme } );
		this.#undo.push( () =>
			this.php( `switch_theme( 'twentytwentyfive' );` )
		);
	}

	// Activates a plugin from a folder of the project.
	async addPluginFolder( folder ) {
		const plugin = `${ basename( folder ) }/plugin.php`;
		cpSync(
			folder,
			join( ASHLAR_SITE, 'wp-content/plugins', basename( folder ) ),
			{ recursive: true }
		);
		await this.php( `activate_plugin( $args['plugin'] );`, { plugin } );
		this.#undo.push( () =>
			this.php( `deactivate_plugins( $args['plugin'] );`, { plugin } )
		);
	}

	async deactivate() {
		await this.php( `deactivate_plugins( '${ PLUGIN }' );` );
		this.#undo.push( () =>
			this.php( `activate_plugin( '${ PLUGIN }' );` )
		);
	}

	async restore() {
		for ( const undo of this.#undo.splice( 0 ).reverse() ) {
			await undo();
		}
	}
}
