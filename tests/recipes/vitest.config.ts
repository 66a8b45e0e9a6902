import { testProject } from '../../tooling/src/test-project';

export default testProject();
