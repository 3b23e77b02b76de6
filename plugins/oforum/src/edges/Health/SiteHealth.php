<?php

declare( strict_types=1 );

namespace OForum\Health;

use OForum\Runtime\Failure;
use OForum\Runtime\ProxyHealth;

/**
 * @internal
 */
final class SiteHealth {
	public function __construct( private Checks $checks, private ProxyHealth $proxy ) {}

	/**
	 * @param array<string, array<string, mixed>> $tests
	 * @return array<string, array<string, mixed>>
	 */
	public function add_tests( array $tests ): array {
		foreach ( Checks::ALL as $id ) {
			$tests['direct'][ "oforum_{$id}" ] = array(
				'label' => 'OForum',
				'test'  => fn(): array => $this->result( $id ),
			);
		}
		$tests['direct']['oforum_proxy'] = array(
			'label' => 'OForum',
			'test'  => array( $this->proxy, 'result' ),
		);

		return $tests;
	}

	/**
	 * @param value-of<Checks::ALL> $id
	 * @return array<string, mixed>
	 */
	private function result( string $id ): array {
		try {
			$finding = $this->checks->run( $id );
		} catch ( Failure $failure ) {
			$finding = array(
				'ok'          => false,
				'label'       => __( 'The forum’s tables cannot be read', 'oforum' ),
				'description' => __( 'Deactivate and activate OForum to restore a missing table. Its data is kept.', 'oforum' ),
			);
		}

		$dashboard = esc_url( admin_url( 'admin.php?page=oforum' ) );
		$link      = "<p><a href=\"{$dashboard}\">" . esc_html__( 'Open the forum’s Dashboard', 'oforum' ) . '</a></p>';

		return array(
			'test'        => "oforum_{$id}",
			'status'      => $finding['ok'] ? 'good' : 'recommended',
			'label'       => $finding['label'],
			'description' => '<p>' . esc_html( $finding['description'] ) . '</p>',
			'actions'     => $finding['ok'] ? '' : $link,
			'badge'       => array(
				'label' => 'OForum',
				'color' => 'blue',
			),
		);
	}
}
