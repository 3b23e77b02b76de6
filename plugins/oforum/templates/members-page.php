<?php
/**
 * The member list, and its search.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

OF_Template::part( 'top', $args );
?>
<h1 class="of-title"><?php echo esc_html( $args['title'] ); ?></h1>
<form class="of-member-search" role="search" aria-label="<?php echo esc_attr( $args['title'] ); ?>" action="<?php echo esc_url( $args['action_url'] ); ?>">
	<?php foreach ( $args['kept'] as $of_name => $of_value ) : ?>
		<input type="hidden" name="<?php echo esc_attr( $of_name ); ?>" value="<?php echo esc_attr( $of_value ); ?>">
	<?php endforeach; ?>
	<input
		class="of-input"
		type="search"
		name="q"
		maxlength="60"
		value="<?php echo esc_textarea( $args['text'] ); ?>"
		aria-label="<?php esc_attr_e( 'Name', 'oforum' ); ?>"
		placeholder="<?php esc_attr_e( 'Name', 'oforum' ); ?>"
	>
	<button class="of-button"><?php esc_html_e( 'Find', 'oforum' ); ?></button>
</form>
<?php if ( $args['members'] ) : ?>
	<ul class="of-member-list">
		<?php foreach ( $args['members'] as $of_member ) : ?>
			<li>
				<?php OF_Template::avatar( $of_member ); ?>
				<div>
					<?php OF_Template::member( $of_member ); ?>
					<p class="of-meta">
						<bdi>@<?php echo esc_html( rawurldecode( $of_member['username'] ) ); ?></bdi> <?php OF_Template::label( $of_member ); ?>
					</p>
				</div>
			</li>
		<?php endforeach; ?>
	</ul>
<?php else : ?>
	<div class="of-empty"><?php OF_Template::icon( 'search' ); ?><p><?php esc_html_e( 'No members found.', 'oforum' ); ?></p></div>
<?php endif; ?>
<?php OF_Template::part( 'paging', $args ); ?>
