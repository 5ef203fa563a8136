import { Route, Switch } from 'wouter';
import { Me } from './account/me.js';
import { SignedOut, SignInHelp } from './account/signing-in.js';
import { Administration } from './administration/administration.js';
import { idIn } from './api/paths.js';
import { Directory } from './directory/directory.js';
import { Figures } from './figures/figures.js';
import { Home } from './home/home.js';
import { OrganisationRoutes } from './organisation/organisation-routes.js';
import { Register, Registered } from './registration/register.js';
import { Queue } from './review/queue.js';
import { NotFound, OnlyIf } from './shell/refusals.js';
import { useVisitor } from './shell/visitor.js';

export function Routes() {
  const { isReviewer, isAdmin } = useVisitor();
  return (
    <Switch>
      <Route path="/" component={Home} />
      <Route path="/organisations" component={Directory} />
      <Route path="/organisations/:id/*?">{({ id }) => <OrganisationRoutes key={id} id={idIn(id)} />}</Route>
      <Route path="/register" component={Register} />
      <Route path="/register/done" component={Registered} />
      <Route path="/help" component={SignInHelp} />
      <Route path="/signed-out" component={SignedOut} />
      <Route path="/me">
        <OnlyIf allowed>
          <Me />
        </OnlyIf>
      </Route>
      <Route path="/review">
        <OnlyIf allowed={isReviewer}>
          <Queue />
        </OnlyIf>
      </Route>
      <Route path="/figures">
        <OnlyIf allowed={isReviewer}>
          <Figures />
        </OnlyIf>
      </Route>
      <Route path="/admin/*?">
        <OnlyIf allowed={isAdmin}>
          <Administration />
        </OnlyIf>
      </Route>
      <Route component={NotFound} />
    </Switch>
  );
}
