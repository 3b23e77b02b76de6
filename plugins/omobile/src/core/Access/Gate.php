<?php

declare( strict_types=1 );

namespace OMobile\Access;

use OMobile\Runtime\Failure;
use OMobile\Runtime\Rest\Gate as RouteGate;
use WP_REST_Request;

/**
 * Enforces the access rules of contract/access.ts.
 *
 * @internal
 */
final class Gate implements RouteGate {
	private const IGNORE_CREDENTIALS = array( 'anyone', 'signIn', 'sentry' );
	private const NEED_INSTALL_ID    = array( 'signIn', 'install', 'user', 'config' );

	public function __construct( private Callers $callers ) {}

	public static function admin_capability(): string {
		return (string) apply_filters( 'omobile_admin_cap', 'manage_omobile' );
	}

	public function check( string $rule, WP_REST_Request $request ): void {
		$caller = $this->callers->of( $request );
		if ( $caller->refusal && ! in_array( $rule, self::IGNORE_CREDENTIALS, true ) ) {
			throw $caller->refusal;
		}

		$lack = self::what_caller_lacks( $rule, $caller, $request );
		if ( null !== $lack ) {
			throw new Failure( 'rest_forbidden', $lack, $caller->is_known() ? 403 : 401 );
		}

		if ( in_array( $rule, self::NEED_INSTALL_ID, true ) ) {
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

	/** @return string|null Null if the caller passes. */
	private static function what_caller_lacks( string $rule, Caller $caller, WP_REST_Request $request ): ?string {
		return match ( $rule ) {
			'anyone', 'signIn', 'install' => null,
			'user' => $caller->user_id()
				? null
				: __( 'This needs a signed-in user. Send an access token as “Authorization: Bearer …”.', 'omobile' ),
			'reader' => self::manages( $caller, 'read', 'manage' )
				? null
				: __( 'This needs an account that may manage OMobile, or an API key with the read or manage scope.', 'omobile' ),
			'releaseReader' => self::manages( $caller, 'read', 'deploy', 'manage' )
				? null
				: __( 'This needs an account that may manage OMobile, or an API key with the read, deploy or manage scope.', 'omobile' ),
			'releaseManager' => self::manages( $caller, 'deploy', 'manage' )
				? null
				: __( 'This needs an account that may manage OMobile, or an API key with the deploy or manage scope.', 'omobile' ),
			'manager' => self::manages( $caller, 'manage' )
				? null
				: __( 'This needs an account that may manage OMobile, or an API key with the manage scope.', 'omobile' ),
			default => self::ask_feature( $rule, $caller, $request ),
		};
	}

	/** Nobody passes a rule that no feature answers for. */
	private static function ask_feature( string $rule, Caller $caller, WP_REST_Request $request ): ?string {
		/**
		 * Filters what a caller lacks to pass a feature's own access rule.
		 *
		 * @internal
		 * @param string|null     $lack Null lets the caller in.
		 * @param Caller          $caller
		 * @param WP_REST_Request $request
		 */
		return apply_filters( "omobile_access_rule_{$rule}", 'No feature enforces this access rule.', $caller, $request );
	}

	private static function manages( Caller $caller, string ...$scopes ): bool {
		return $caller->key ? in_array( $caller->key['scope'], $scopes, true ) : user_can( $caller->user_id(), self::admin_capability() );
	}
}
