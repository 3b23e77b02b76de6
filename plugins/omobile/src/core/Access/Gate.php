<?php

declare( strict_types=1 );

namespace OMobile\Access;

use OMobile\Runtime\Failure;
use OMobile\Runtime\Services;
use OMobile\Runtime\Settings;
use OMobile\Sentry\Dsn;
use WP_REST_Request;
use OMobile\Runtime\Rest\Gate as RouteGate;

/**
 * Enforces the access rules of contract/access.ts.
 *
 * @internal
 */
final class Gate implements RouteGate {
	public function __construct( private Callers $callers, private Settings $settings ) {}

	public static function admin_capability(): string {
		return (string) apply_filters( 'omobile_admin_cap', 'manage_omobile' );
	}

	public function check( string $rule, WP_REST_Request $request ): void {
		$caller = $this->callers->of( $request );
		if ( $caller->refusal && ! in_array( $rule, array( 'anyone', 'signIn', 'sentry' ), true ) ) {
			throw $caller->refusal;
		}

		$need = match ($rule) {
			'anyone', 'signIn', 'install' => null,
			'user' => $caller->user_id() ? null : __( 'This needs a signed-in user. Send an access token as “Authorization: Bearer …”.', 'omobile' ),
			'config', 'openFeature' => $caller->key || $caller->user_id() || $this->settings->get( 'omobile_public_config' ) ? null : __( 'This needs an access token or an API key, unless “Signed-out apps may read config” is turned on in OMobile’s settings.', 'omobile' ),
			'sentry' => Services::get( Dsn::class )->admits( $request ) ? null : __( 'This needs the key of the site’s DSN. Copy the DSN from OMobile’s Crashes tab.', 'omobile' ),
			'reader' => self::manages( $caller, 'read', 'manage' ) ? null : __( 'This needs an account that may manage OMobile, or an API key with the read or manage scope.', 'omobile' ),
			'releaseReader' => self::manages( $caller, 'read', 'deploy', 'manage' )
				? null
				: __( 'This needs an account that may manage OMobile, or an API key with the read, deploy or manage scope.', 'omobile' ),
			'releaseManager' => self::manages( $caller, 'deploy', 'manage' )
				? null
				: __( 'This needs an account that may manage OMobile, or an API key with the deploy or manage scope.', 'omobile' ),
			'manager' => self::manages( $caller, 'manage' ) ? null : __( 'This needs an account that may manage OMobile, or an API key with the manage scope.', 'omobile' ),
		};
		if ( null !== $need ) {
			throw new Failure( 'rest_forbidden', $need, $caller->key || $caller->user_id() ? 403 : 401 );
		}

		if ( in_array( $rule, array( 'signIn', 'install', 'user', 'config' ), true ) ) {
			InstallId::of( $request );
		}
	}

	/** An app key is shared by every install, so its callers are told apart by address. */
	public function caller( WP_REST_Request $request ): ?string {
		$caller = $this->callers->of( $request );
		if ( $caller->key ) {
			return 'app' === $caller->key['scope'] ? null : "key:{$caller->key['id']}";
		}

		return $caller->user_id() ? "user:{$caller->user_id()}" : null;
	}

	private static function manages( Caller $caller, string ...$scopes ): bool {
		return $caller->key ? in_array( $caller->key['scope'], $scopes, true ) : user_can( $caller->user_id(), self::admin_capability() );
	}
}
