<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

use OMobile\Runtime\Failure;
use OMobile\Runtime\ProxyHealth;

/**
 * The findings in Tools > Site Health.
 *
 * @internal
 * @phpstan-import-type FindingShape from \OMobile\Runtime\Shapes
 */
final class SiteHealth {
	/** Core lists its tests before it runs them, and on pages that never do. */
	private const OWN_CHECKS = array( 'authorization', 'address', 'https', 'permalinks', 'cron', 'tables', 'table_sizes', 'queues' );

	/** @var array<string, FindingShape>|null */
	private ?array $findings = null;

	public function __construct( private Diagnostics $diagnostics, private ProxyHealth $proxy ) {}

	/**
	 * @param array<string, array<string, mixed>> $tests
	 * @return array<string, array<string, mixed>>
	 */
	public function add_tests( array $tests ): array {
		$this->findings = null;
		foreach ( array( ...self::OWN_CHECKS, ...array_keys( Diagnostics::checks_of_features() ) ) as $id ) {
			$tests['direct'][ "omobile_{$id}" ] = array(
				'label' => 'OMobile',
				'test'  => fn(): array => self::result( $this->finding( $id ) ),
			);
		}
		$tests['direct']['omobile_proxy'] = array(
			'label' => 'OMobile',
			'test'  => array( $this->proxy, 'result' ),
		);

		return $tests;
	}

	/** @return FindingShape */
	private function finding( string $id ): array {
		try {
			$this->findings ??= array_column( $this->diagnostics->run()['findings'], null, 'id' );
		} catch ( Failure $failure ) {
			// One plugin's failed query must not take the whole page down.
			$this->findings = array();
		}

		return $this->findings[ $id ] ?? Finding::warning(
			$id,
			__( 'A check could not run', 'omobile' ),
			__( 'OMobile’s tables could not be read.', 'omobile' ),
			Finding::repair_remedy()
		);
	}

	/**
	 * @param FindingShape $finding
	 * @return array<string, mixed>
	 */
	private static function result( array $finding ): array {
		$texts      = array_filter( array( $finding['detail'], $finding['remedy'] ) );
		$paragraphs = array_map( static fn( string $text ): string => '<p>' . esc_html( $text ) . '</p>', $texts );

		return array(
			'test'        => "omobile_{$finding['id']}",
			'label'       => $finding['title'],
			'status'      => 'warning' === $finding['status'] ? 'recommended' : $finding['status'],
			'badge'       => array(
				'label' => 'OMobile',
				'color' => 'blue',
			),
			'description' => implode( '', $paragraphs ),
			'actions'     => sprintf(
				'<p><a href="%s">%s</a></p>',
				esc_url( admin_url( 'admin.php?page=omobile&tab=diagnostics' ) ),
				esc_html__( 'Open OMobile’s diagnostics', 'omobile' )
			),
		);
	}
}
